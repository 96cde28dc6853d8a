#include "core/base/paths.h"
#include "core/hints/paint_file.h"
#include "core/media/decode.h"
#include "core/media/tags.h"
#include "core/project/export.h"
#include "core/project/factor_export.h"
#include "core/project/file_names.h"
#include "core/project/fitting.h"
#include "core/project/project_file.h"
#include "core/project/render.h"
#include "tests/project/full_project.h"
#include "tests/support/disk.h"
#include "tests/support/music.h"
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

    void writesAtAnotherPaceAcrossBlocks() {
        const Project project({"Tone", share(sine(440, 70, 8000))});
        ExportRequest request = allStems(project, "flac");
        request.pace = {1.25, -2};
        const Audio written = sumOfFiles(exportStems(project, request).paths);
        QCOMPARE(written.seconds(), 56.0);
        QCOMPARE_LT(std::abs(centsAbove(written.slice({48 * 8000, 56 * 8000}), 440) + 200), 5);
    }

    void panningMakesAMonoMixStereoAndKeepsThePower() {
        Project project({"Tone", share(sine(440, 1, 8000))});
        project.setStem({.id = kSongStem, .pan = -0.5F});
        const Audio written =
            sumOfFiles(exportStems(project, {dir_->path(), "song", {mixerPart("mix", project)}}).paths);
        QCOMPARE(written.channels(), 2);
        QCOMPARE_LT(std::abs(energy(written) / energy(project.audio()) - 2), 1e-4);
        QCOMPARE(written.channel(0)[5], 3 * written.channel(1)[5]);

        saveProject(project, dir_->filePath("panned.unbraid"));
        QCOMPARE(loadProject(dir_->filePath("panned.unbraid")).stem(kSongStem)->pan, -0.5F);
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

    void aLossyFileDoesNotClipWhenItIsDecoded() {
        Audio limited = scaled(noise(1, 44100, 2), 8);
        for (int c = 0; c < 2; ++c) {
            std::ranges::transform(limited.channel(c), limited.channel(c).begin(),
                                   [](float x) { return std::clamp(x, -0.99F, 0.99F); });
        }
        const Project loud({"loud", share(limited)});
        for (const AudioFormat& format :
             {findAudioFormat("mp3"), findAudioFormat("ogg"), withBitrate(findAudioFormat("mp3"), 64)}) {
            const Exported exported = exportStems(
                loud, {dir_->path(), "song", separateParts(loud, loud.leaves()), format, {}, Existing::Replace});
            VERIFY_MENTIONS(exported.warnings.join(' '), "turned down by");
            const float peak = decodeFile(exported.paths.front()).audio.peak();
            QVERIFY2(peak <= 1 && peak > 0.8F, QByteArray::number(peak));
        }
    }

    void aSelectionKeepsItsPlaceOnTheTimeline() {
        const Project project({"song", share(noise(0.5)), {{kTimeTag, "5000000000"}}});
        ExportRequest request = allStems(project);
        request.range = {1234, 3000};
        QCOMPARE(ffprobe(exportStems(project, request).paths.front(), "format_tags=time_reference"), "5000001234");
    }

    void oddSongsSeparateAndAddUp_data() {
        QTest::addColumn<Audio>("song");
        const Audio low = tune({48, 0, 50, 0}, 0.25, 1, 8000);
        const Audio plain = sum({low, tune({0, 79, 0, 81}, 0.25, 1, 8000)});
        const Channel left(plain.channel(0).begin(), plain.channel(0).end());
        const Audio inverted = scaled(plain, -1);
        QTest::newRow("one sample") << Audio(8000, {{0.5F}});
        QTest::newRow("very short") << plain.slice({500, 550});
        QTest::newRow("very quiet") << scaled(plain, 1e-7F);
        QTest::newRow("over full scale") << scaled(plain, 30000);
        QTest::newRow("offset") << sum({plain, Audio(8000, {Channel(left.size(), 0.4F)})});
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
        request.existing = Existing::Replace;
        exportStems(short_, request);
        QCOMPARE(decodeFile(last).audio.length(), short_.audio().length());

        request.folder = last + "/inside";
        VERIFY_MENTIONS(refusalOf([&] { checkExport(short_.audio(), request); }), "not a folder");
    }

    void everyKindOfFileIsWrittenSafely_data() {
        QTest::addColumn<std::function<void(QString)>>("write");
        const auto row = [](const char* kind, const std::function<void(QString)>& write) {
            QTest::newRow(kind) << write;
        };
        const Split& split = *short_.splitOf(kSongStem);
        row("paint",
            [](const QString& path) { writePaintFile(path, {{"a"}, {{0, PaintTool::Box, {{0, 1}, {2, 3}}}}}); });
        row("factors", [&split](const QString& path) { exportFactors(*split.fit, path); });
        row("project", [this](const QString& path) { saveProject(short_, path); });
        row("autosave", [this](const QString& path) { saveEdits(short_, path); });
        row("stems", [this](const QString&) {
            ExportRequest request = allStems(short_);
            request.existing = Existing::Replace;
            exportStems(short_, request);
        });
    }

    void everyKindOfFileIsWrittenSafely() {
        QFETCH(std::function<void(QString)>, write);
        verifyWritesSafely(dir_->path(), [&] { write(dir_->filePath("file")); });
    }

    void aNameThatIsNotUtf8LastsThroughAProject() {
        const QString name = pathFromBytes("caf\xE9");
        const QString saved = pathIn(dir_->path(), name);
        saveProject(Project({name, share(noise(0.1))}), saved);
        QVERIFY(isProjectFile(saved));
        const Project project = loadProject(saved);
        exportStems(project, {saved + "s", project.song().name, {combinedPart("all", project.leaves())}});
        QVERIFY(std::filesystem::remove(dir_->path().toStdString() + "/caf\xE9s/caf\xE9 - all.wav"));
        std::filesystem::remove_all(nativePath(dir_->path()));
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
