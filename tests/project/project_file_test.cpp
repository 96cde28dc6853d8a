#include "core/project/file/manifest.h"
#include "core/project/project_file.h"
#include "core/project/render.h"
#include "core/separate/retouch.h"
#include "tests/project/full_project.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTemporaryDir>
#include <QTest>
#include <QtEndian>
#include <csignal>
#include <sys/wait.h>
#include <unistd.h>

namespace unbraid::test {

class ProjectFileTest : public QObject {
    Q_OBJECT

    const Project original_ = fullProject(noise(0.25, 8000, 2));
    std::optional<QTemporaryDir> dir_;
    QString path_;

    static std::vector<Audio> stemsOf(const Project& project) {
        return renderStems(project, project.leaves(), project.audio().range());
    }

    void compareWithOriginal(const Project& loaded) const {
        QVERIFY(loaded.audio() == original_.audio());
        QCOMPARE(loaded.song().name, original_.song().name);
        QCOMPARE(loaded.song().tags, original_.song().tags);
        QVERIFY(loaded.stems() == original_.stems());
        QVERIFY(stemsOf(loaded) == stemsOf(original_));

        const Split& split = loaded.splits().front();
        const Split& truth = original_.splits().front();
        QVERIFY(!split.stale && loaded.splits().back().stale);
        QVERIFY(split.grouping == truth.grouping);
        QCOMPARE(split.recipe.settings, truth.recipe.settings);
        QVERIFY(split.recipe.hints.paint == truth.recipe.hints.paint);
        QVERIFY(split.recipe.hints.finds == truth.recipe.hints.finds);
        QCOMPARE(split.recipe.hints.guides.at(0).start, -0.125);
        QVERIFY(sdr(*truth.recipe.hints.guides[0].audio, *split.recipe.hints.guides[0].audio) > 120);
        QVERIFY(*split.recipe.hints.examples.at(0).audio == *truth.recipe.hints.examples[0].audio);
        QVERIFY(split.fit->recipe == split.recipe); // Hints are equal only if they still share their audio.
        QVERIFY(split.fit->summary.spectra == truth.fit->summary.spectra);
        QVERIFY(split.fit->costs == truth.fit->costs);
        QVERIFY(split.fit->lines.at(0).line == truth.fit->lines[0].line);
        QCOMPARE(split.fit->matches.at(0).semitones, -12);
        QVERIFY(split.fit->signatures.at(0).roll == truth.fit->signatures[0].roll);
        QCOMPARE(split.fit->warnings, truth.fit->warnings);
    }

private slots:
    void init() { path_ = dir_.emplace().filePath("Füße %1.unbraid"); }

    void keepsEverything() {
        saveProject(original_, path_);
        const Project loaded = loadProject(path_);
        compareWithOriginal(loaded);
        saveProject(loaded, dir_->filePath("again"));
        QCOMPARE(bytesOf(dir_->filePath("again")), bytesOf(path_));
        QVERIFY(isProjectFile(dir_->filePath("again")));
    }

    void keepsARetouchAndRefusesOneOfAnotherLength() {
        const auto retouchedOver = [&](Index frames) {
            Project project = original_;
            Fit fit = *project.splits().front().fit;
            fit.factors.retouches = {retouchOf(fit.recipe.stems.front(), 0.01F * Spectra::Random(7, frames)),
                                     retouchOf(fit.recipe.stems.front(), 0.01F * Spectra::Random(9, frames), true)};
            project.setFit(kSongStem, std::make_shared<const Fit>(fit));
            saveProject(project, path_);
            return stemsOf(project);
        };
        const Index frames = original_.splits().front().fit->factors.grid.frames;
        const std::vector<Audio> retouched = retouchedOver(frames);
        QVERIFY(retouched != stemsOf(original_));
        QVERIFY(stemsOf(loadProject(path_)) == retouched);
        retouchedOver(frames + 1);
        VERIFY_MENTIONS(refusalOf([&] { loadProject(path_); }), "retouches");
    }

    void keepsHowFarHintsReach() {
        Project project = original_;
        Recipe recipe = project.splits().front().recipe;
        recipe.hints.guides.at(0).reach = Reach::Song;
        recipe.hints.paint.at(0).reach = Reach::Here;
        project.setRecipe(kSongStem, recipe);
        saveProject(project, path_);
        const Hints hints = loadProject(path_).splits().front().recipe.hints;
        QVERIFY(hints.guides.at(0).reach == Reach::Song && hints.paint.at(0).reach == Reach::Here);
    }

    void keepsScoresClicksAndWhereHintsWereFound() {
        Project project = original_;
        Fit fit = *project.splits().front().fit;
        Hints& hints = fit.recipe.hints;
        hints.guides.at(0).slack = kAnywhere;
        hints.paint.at(0).click = {0.05, 440};
        hints.scores = {{2, "a.mid", "Alto", {{0, 0.5, 60}, {0.5, 1, 62}}},
                        {3, "a.mid", "drums", {{0, 0.1, 36}}, true}};
        fit.scores = {{"a.mid", true, -1.25, {{2, "a.mid", "Alto", {{0, 0.2, 58.75F}}}}}};
        fit.matches.at(0).passages = {{0, 0.02, 0.1}, {0.03, 0.05, 0.15}};
        fit.matches[0].others = {0.2};
        fit.doubts = {{2, {0, 0.1}}};
        project.setRecipe(kSongStem, fit.recipe);
        project.setFit(kSongStem, std::make_shared<const Fit>(fit));
        saveProject(project, path_);
        const Split loaded = loadProject(path_).splits().front();
        QVERIFY(loaded.recipe.hints.scores == hints.scores && loaded.recipe.hints.paint == hints.paint);
        QCOMPARE(loaded.recipe.hints.guides.at(0).slack, kAnywhere);
        QVERIFY(loaded.fit->scores.at(0).found && loaded.fit->scores[0].parts == fit.scores[0].parts);
        QVERIFY(loaded.fit->matches.at(0).passages == fit.matches[0].passages &&
                loaded.fit->matches[0].others == fit.matches[0].others);
        QVERIFY(loaded.fit->doubts.at(0).when == fit.doubts[0].when);
    }

    /// The sample must never be rewritten: it stands for the files that users have.
    void opensVersionOne() {
        compareWithOriginal(loadProject(UNBRAID_SOURCE_DIR "/tests/project/data/version-1.unbraid"));
    }

    void keepsEditsApartFromTheirSong() {
        saveEdits(original_, path_);
        compareWithOriginal(loadEdits(path_, original_.song().audio));
        VERIFY_MENTIONS(refusalOf([&] { loadEdits(path_, share(noise(1))); }), "recordings");
    }

    void aKillInMidSaveLeavesTheOldFile() {
        putBytes(path_, "old");
        const pid_t child = fork();
        if (child == 0) {
            saveProject(original_, path_, Task({}, [](double done) { done > 0.5 && raise(SIGKILL); }));
            _exit(0);
        }
        int status = 0;
        waitpid(child, &status, 0);
        QVERIFY(WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL);
        QCOMPARE(bytesOf(path_), "old");
    }

    void aFullDiskOrACancelLeavesTheOldFile() {
        saveProject(original_, path_);
        const qint64 size = QFileInfo(path_).size();
        putBytes(path_, "old");
        for (const qint64 room : {qint64{0}, size / 2, size - 1}) {
            const QString refusal = (FullDisk(room), refusalOf([&] { saveProject(original_, path_); }));
            VERIFY_MENTIONS(refusal, "File too large");
        }
        const std::stop_source stop;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, saveProject(original_, path_, Task(stop.get_token(), [&](double) { stop.request_stop(); })));
        QCOMPARE(bytesOf(path_), "old");
        QCOMPARE(namesIn(dir_->path()).size(), 1);
    }

    void refusesADamagedFileAndLeavesItAlone() {
        saveProject(original_, path_);
        const QByteArray whole = bytesOf(path_);
        QByteArray flipped = whole;
        flipped[whole.size() / 2] = static_cast<char>(~whole[whole.size() / 2]);
        QByteArray inflated = whole;
        qToLittleEndian<quint32>(0xF0000000, inflated.data() + whole.indexOf("PK\1\2") + 24);
        for (const auto& [bytes, cause] : {std::pair{whole.left(whole.size() / 2), "not copied completely"},
                                           {flipped, "damaged: “data/"},
                                           {inflated, "claims to hold more"},
                                           {"", "not an Unbraid project"},
                                           {"RIFF....WAVE", "not an Unbraid project"}}) {
            putBytes(path_, bytes);
            VERIFY_MENTIONS(refusalOf([&] { loadProject(path_); }), cause);
            QCOMPARE(bytesOf(path_), bytes);
        }
    }

    void refusesAWrongManifest_data() {
        QTest::addColumn<QString>("right");
        QTest::addColumn<QString>("wrong");
        QTest::addColumn<QString>("cause");
        QTest::newRow("newer") << R"("version":1)" << R"("version":2)" << "newer Unbraid";
        QTest::newRow("not JSON") << "{" << "" << "not valid JSON";
        QTest::newRow("endless song") << R"("length":2000)" << R"("length":900000000000)" << "up to";
        QTest::newRow("longer song") << R"("length":2000)" << R"("length":900000000)" << "recordings";
        QTest::newRow("huge matrix") << R"("rows":2})" << R"("rows":999999999})" << "activations";
        QTest::newRow("entry used twice") << R"("data/1")" << R"("data/0")" << "recordings";
        QTest::newRow("no such audio") << R"("audio":1)" << R"("audio":9)" << "guides.audio";
        QTest::newRow("no hop") << R"("hop":64)" << R"("hop":0)" << "hop";
        QTest::newRow("other frames") << R"("hop":64)" << R"("hop":32)" << "frames";
        QTest::newRow("no such component") << "[20,20]" << "[20,21]" << "layers.components";
        QTest::newRow("no such tool") << "harmonic" << "spray" << "paint.tool";
        QTest::newRow("no such method") << "nmf" << "magic" << "no method “magic”";
        QTest::newRow("text for a number") << R"("gain":0.5)" << R"("gain":"loud")" << "stems.gain";
        QTest::newRow("a cycle") << R"("source":3)" << R"("source":4)" << "tree";
    }

    void refusesAWrongManifest() {
        QFETCH(QString, right);
        QFETCH(QString, wrong);
        QFETCH(QString, cause);
        std::vector<ArchiveEntry> entries;
        QByteArray manifest = writeManifest(original_, true, entries);
        QVERIFY(manifest.contains(right.toUtf8()));
        manifest.replace(right.toUtf8(), wrong.toUtf8());
        entries.push_back({"project.json", {std::as_bytes(std::span(manifest))}});
        writeArchive(path_, entries, {});
        VERIFY_MENTIONS(refusalOf([&] { loadProject(path_); }), cause);
    }
};

UNBRAID_TEST(ProjectFileTest)

} // namespace unbraid::test

#include "project_file_test.moc"
