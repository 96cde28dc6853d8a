#include "core/media/decode.h"
#include "core/project/export.h"
#include "core/project/file_names.h"
#include "core/project/fitting.h"
#include "core/project/render.h"
#include "tests/project/full_project.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>

namespace unbraid::test {

class ExportTest : public QObject {
    Q_OBJECT

    const Project short_ = fullProject(noise(0.5, 8000, 2));
    std::optional<QTemporaryDir> dir_;

    ExportRequest allStems(const Project& project, const QString& format = "wav") const {
        return {dir_->path(), "song", separateParts(project, project.leaves()), findAudioFormat(format)};
    }

    static Audio sumOfFiles(const QStringList& paths) {
        std::vector<Audio> stems;
        for (const QString& path : paths) {
            stems.push_back(decodeFile(path).audio);
        }
        return sum(stems);
    }

    static Audio scaled(const Audio& audio, float gain) {
        Audio result(audio.rate(), audio.channels(), audio.length());
        result.add(audio, gain);
        return result;
    }

private slots:
    void init() { dir_.emplace(); }

    void writesWhatIsRenderedAcrossBlocks() {
        const Project project = fullProject(noise(70, 8000, 1));
        ExportRequest request = allStems(project);
        request.folder += "/new/deeper";
        const Exported exported = exportStems(project, request);
        QCOMPARE(exported.paths.first(), request.folder + "/song - Voice.wav");
        const Decoded voice = decodeFile(exported.paths.first());
        QVERIFY(voice.audio == renderStem(project, project.leaves().front(), project.audio().range()));
        QCOMPARE(voice.tags, project.song().tags);
        QVERIFY(sdr(project.audio(), sumOfFiles(exported.paths)) > 120);
    }

    void mixesCombinationsAndTheMixerOverASelection() {
        const std::vector<StemId> leaves = short_.leaves();
        const SampleRange range{1234, 3001};
        const Exported exported = exportStems(
            short_, {.folder = dir_->path(),
                     .baseName = "song",
                     .parts = {combinedPart("No voice", std::span(leaves).subspan(1)), mixerPart("Mix", short_)},
                     .range = range});
        const Audio voice = renderStem(short_, leaves.front(), range);
        QVERIFY(sdr(short_.audio().slice(range), sum({voice, decodeFile(exported.paths[0]).audio})) > 120);
        QVERIFY(decodeFile(exported.paths[1]).audio == scaled(voice, 0.5F)); // The voice is soloed, at half its level.
    }

    void turnsAllDownTogetherWhereTheFormatWouldClip() {
        const Project loud = fullProject(scaled(noise(0.5, 8000, 2), 8));
        QCOMPARE(exportStems(loud, allStems(loud)).gain, 1.0F);
        const Exported exported = exportStems(loud, allStems(loud, "flac"));
        QVERIFY(exported.gain < 0.9F);
        VERIFY_MENTIONS(exported.warnings.join(' '), "turned down by");
        QVERIFY(sdr(scaled(loud.audio(), exported.gain), sumOfFiles(exported.paths)) > 110);
    }

    void oddSongsSeparateAndAddUp_data() {
        QTest::addColumn<Audio>("song");
        const Audio low = tune({48, 0, 50, 0}, 0.25, 1, 8000);
        const Audio plain = sum({low, tune({0, 79, 0, 81}, 0.25, 1, 8000)});
        const std::vector<float> left(plain.channel(0).begin(), plain.channel(0).end());
        const Audio inverted = scaled(plain, -1);
        QTest::newRow("one sample") << Audio(8000, {{0.5F}});
        QTest::newRow("very short") << plain.slice({500, 550});
        QTest::newRow("very quiet") << scaled(plain, 1e-7F);
        QTest::newRow("over full scale") << scaled(plain, 30000);
        QTest::newRow("offset") << sum({plain, Audio(8000, {std::vector(left.size(), 0.4F)})});
        QTest::newRow("out of phase") << Audio(8000, {left, {inverted.channel(0).begin(), inverted.channel(0).end()}});
    }

    void oddSongsSeparateAndAddUp() {
        QFETCH(Audio, song);
        Project project({"odd", share(song)});
        const StemId high = project.addStem(kSongStem, "High", "Rest");
        Recipe recipe = project.splitOf(kSongStem)->recipe;
        recipe.hints.paint = {{high, PaintTool::Box, {{0.27, 500}, {0.48, 4000}}},
                              {recipe.rest(), PaintTool::Box, {{0, 0}, {0.23, 4000}}}};
        project.setRecipe(kSongStem, recipe);
        bringUpToDate(project);
        const Exported exported = exportStems(project, allStems(project));
        QVERIFY(sdr(song, sumOfFiles(exported.paths)) > 110);
        if (song.seconds() == 1) {
            const Audio stem = decodeFile(exported.paths.first()).audio;
            QVERIFY(energy(stem.slice({2200, 3800})) > 20 * energy(stem.slice({200, 1600})));
        }
    }

    void namesStayNames() {
        ExportRequest request{dir_->path(), "../.."};
        for (const QString& name :
             QStringList{"../../up", "a/b\\c\n<b>", "Bass", "bass", "", QString(300, u'歌'), QString(301, u'歌')}) {
            request.parts.push_back(combinedPart(name, std::array{kSongStem}));
        }
        const Exported exported = exportStems(short_, request);
        QCOMPARE(namesIn(dir_->path()).size(), 7);
        QCOMPARE(exported.paths[1], dir_->filePath("_._.. - a_b_c__b_.wav"));
        QCOMPARE(exported.paths[3], dir_->filePath("_._.. - bass (2).wav"));
        QCOMPARE(distinctFileNames({"a", "A", "a (2)"}), QStringList({"a", "A (2)", "a (2) (2)"}));
    }

    void overwritesOnlyWhenAsked() {
        ExportRequest request = allStems(short_);
        const QString last = exportPaths(request).last();
        putBytes(last, "precious");
        VERIFY_MENTIONS(refusalOf([&] { exportStems(short_, request); }), "song - Rest.wav” already exists");
        QCOMPARE(namesIn(dir_->path()).size(), 1);
        QCOMPARE(bytesOf(last), "precious");
        request.overwrite = true;
        exportStems(short_, request);
        QCOMPARE(decodeFile(last).audio.length(), short_.audio().length());

        request.folder = last + "/inside";
        VERIFY_MENTIONS(refusalOf([&] { checkExport(short_.audio(), request); }), "not a folder");
    }

    void aFullDiskOrACancelLeavesNothing() {
        const QString refusal = (FullDisk(20000), refusalOf([&] { exportStems(short_, allStems(short_)); }));
        VERIFY_MENTIONS(refusal, "File too large");
        const std::stop_source stop;
        const Task task(stop.get_token(), [&](double) { stop.request_stop(); });
        QVERIFY_THROWS_EXCEPTION(Cancelled, exportStems(short_, allStems(short_), task));
        QCOMPARE(namesIn(dir_->path()), QStringList());
    }
};

UNBRAID_TEST(ExportTest)

} // namespace unbraid::test

#include "export_test.moc"
