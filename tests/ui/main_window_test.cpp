#include "core/media/decode.h"
#include "core/project/demo.h"
#include "core/project/render.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/ui/desk.h"
#include "ui/document/edits.h"

#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>

namespace unbraid::test {

class MainWindowTest : public QObject {
    Q_OBJECT

private slots:
    void goesFromASongAndAGuideToExportedStems() {
        const Demo demo = synthesizeDemo();
        const Audio song = sum({demo.voice, demo.band});
        Desk desk;
        desk.triggerWithFiles("open", {desk.write("song.wav", song)});
        desk.triggerWithFiles("load-guide", {desk.write("guide.wav", demo.guide)});
        QCOMPARE(desk.project().leaves().size(), 2U);

        onNextDialog([&](QDialog& dialog) {
            for (QLineEdit* field : dialog.findChildren<QLineEdit*>()) {
                field->setText(field->accessibleName() == "Folder" ? desk.folder.filePath("out") : field->text());
            }
            dialog.accept();
        });
        desk.trigger("export");
        desk.settle();
        const Audio voice = decodeFile(desk.folder.filePath("out/song - Sung part.wav")).audio;
        const Audio rest = decodeFile(desk.folder.filePath("out/song - Rest.wav")).audio;
        QVERIFY(sdr(demo.voice, voice) > sdr(demo.voice, song) + 6);
        QVERIFY(sdr(song, sum({voice, rest})) > 100);
        QCOMPARE(desk.complaints, QStringList());
    }

    void separatesTheDemoByItself() {
        Desk desk;
        desk.trigger("open-demo");
        desk.settle();
        QVERIFY(sdr(synthesizeDemo().voice, desk.soundOf("Vocals")) > 6);
        QVERIFY(desk.document.undoStack().isClean());
    }

    void aGuideOnALongSongIsDraftedWhereTheUserLooks() {
        const Demo demo = synthesizeDemo();
        const Samples start = 50 * demo.voice.rate();
        Audio song(demo.voice.rate(), demo.voice.channels(), start + 2 * demo.voice.length());
        song.add(sum({demo.voice, demo.band}), 1, start);
        Desk desk(song);
        desk.bench.viewport.show({{48, 66}});
        Project drafted;
        connect(&desk.document.fitter(), &Fitter::drafted, this, [&] { drafted = desk.project(); });
        addHint(desk.document, "Sing", "Voice",
                [&](Hints& hints, StemId stem) { hints.guides.push_back({stem, "Take", share(demo.guide), 50}); });
        desk.settle();
        QVERIFY(!drafted.empty() && !drafted.splitOf(kSongStem)->fit);
        const Audio voice = renderStem(drafted, desk.stem("Voice").id, {start, start + demo.voice.length()});
        QVERIFY(sdr(demo.voice, voice) > 6);
    }

    void opensADroppedFile() {
        Desk desk;
        desk.drop({desk.write("dropped.wav", twoTones())});
        QCOMPARE(desk.project().song().name, "dropped");
    }

    void namesAFileThatIsNoSongAndKeepsTheOpenOne() {
        Desk desk(twoTones());
        putBytes(desk.folder.filePath("notes.wav"), "These are not samples.");
        desk.triggerWithFiles("open", {desk.folder.filePath("notes.wav")});
        QVERIFY(desk.part<QWidget>("banner").isVisible());
        VERIFY_MENTIONS(desk.part<QWidget>("banner").accessibleName(), "notes.wav");
        QCOMPARE(desk.project().song().name, "Song");
    }

    void namesASilentGuide() {
        Desk desk(twoTones());
        desk.triggerWithFiles("load-guide", {desk.write("hush.wav", Audio(16000, 1, 16000))});
        VERIFY_MENTIONS(desk.complaints.value(0), "“hush” is silent");
        QVERIFY(stemsAddUp(desk.project()));
    }

    void findsThreePartsOnce() {
        Desk desk(synthesizeDemo().band.slice({0, 200000}));
        desk.trigger("find-all");
        desk.trigger("find-drums");
        desk.settle();
        QCOMPARE(desk.project().leaves(), (std::vector{desk.stem("Vocals").id, desk.stem("Drums").id,
                                                       desk.stem("Bass").id, desk.stem("Rest").id}));
        QVERIFY(energy(desk.soundOf("Drums")) > 0);
        QVERIFY(stemsAddUp(desk.project()));
        QCOMPARE(desk.document.undoStack().count(), 1);
    }

    void startsFromAnotherSeparatorsStems() {
        const Audio low = sine(200, 4, 16000, 0.2F);
        Desk desk(twoTones());
        desk.triggerWithFiles(
            "load-starts", {desk.write("Song - bass.wav", low), desk.write("flute.wav", sine(3100, 4, 16000, 0.2F))});
        QVERIFY(sdr(low, desk.soundOf("Bass")) > 30);
        QVERIFY(amplitudeAt(desk.soundOf("Flute"), 3100, {1, 3}) > 0.19);

        const int steps = desk.document.undoStack().count();
        desk.triggerWithFiles("load-starts", {desk.write("other song.wav", sine(200, 30, 16000))});
        VERIFY_MENTIONS(desk.complaints.value(0), "other song");
        QCOMPARE(desk.document.undoStack().count(), steps);
    }

    void learnsAPartFromAMarkedStretch() {
        const Audio lead = tune({72, 76, 79, 76, 72, 76, 79, 76}, 0.5);
        const Audio song = sum({lead, tune({0, 0, 0, 0, 45, 47, 43, 45}, 0.5)});
        Desk desk(song);
        desk.draw({{0.05, 500}, {1.95, 500}});
        desk.trigger("mark-example");
        desk.settle();
        QVERIFY(sdr(lead, desk.soundOf("Part")) > sdr(lead, song) + 3);
    }

    void cancelsAFitAndTakesItUpAgain() {
        Desk desk(twoTones());
        desk.trigger("find-bass");
        desk.document.edit("Slow down", [](Project& project) {
            Recipe recipe = project.splitOf(kSongStem)->recipe;
            recipe.settings["iterations"] = 100000;
            project.setRecipe(kSongStem, recipe);
        });
        auto& cancel = desk.part<QPushButton>("cancel");
        for (int attempt = 0; attempt < 2; ++attempt) {
            QTRY_VERIFY_WITH_TIMEOUT(cancel.isVisible() && desk.bench.components.fit(),
                                     120000); // The factors show as they grow.
            cancel.click();
            QVERIFY(!desk.project().splitOf(kSongStem)->fit);
            QVERIFY(desk.part<QPushButton>("resume").isVisible());
            desk.part<QPushButton>("resume").click();
        }
        // Opening another song drops the fit that is now running, and so does the end of the window.
        desk.document.open(Project({"Other", share(twoTones())}));
        desk.settle();
        QVERIFY(desk.project().splits().empty());
        desk.trigger("find-all");
        QTRY_VERIFY_WITH_TIMEOUT(!desk.document.jobs().idle(), 120000);
    }
};

UNBRAID_TEST(MainWindowTest)

} // namespace unbraid::test

#include "main_window_test.moc"
