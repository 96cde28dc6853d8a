#include "core/media/decode.h"
#include "tests/studio/desk.h"
#include "ui/document/edits.h"
#include "ui/sound/devices_dialog.h"
#include "ui/sound/level_meter.h"

#include <QAction>
#include <QComboBox>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

namespace unbraid::test {

/// Real streams on a real sound server.
class PlaybackTest : public QObject {
    Q_OBJECT

    const Project project_ = paintedProject();

    static void solo(Desk& desk, const QString& stem) {
        changeStem(desk.document, "Solo", desk.idOf(stem), [](Stem& changed) { changed.soloed = true; });
    }

    /// Whether the speakers have played `sound` bit for bit, apart from the fades at its ends.
    static bool played(VirtualAudio& server, const Audio& sound) {
        const Audio unfaded = sound.slice({512, sound.length() - 240});
        const Audio heard = server.heard();
        const std::optional<Samples> at = findExactly(heard, unfaded);
        return at && heard.slice({*at, *at + unfaded.length()}) == unfaded;
    }

    /// It waits while a loop plays, so a round that a busy machine spoils does no harm.
    static bool comesRound(VirtualAudio& server, const Audio& sound) {
        const auto came = [&] {
            QTest::qWait(250);
            return played(server, sound);
        };
        return QTest::qWaitFor(came, VirtualAudio::kPatience);
    }

private slots:
    void init() { QSettings().clear(); }

    void theSpeakersGetTheSoloedStemAsItIsExported() {
        VirtualAudio server;
        server.tapSpeakers();
        Desk desk(project_);
        desk.transport.system().choose({.bufferSeconds = 0.4});
        const QTemporaryDir folder;
        desk.files.exportTo({folder.path(), "Song", separateParts(project_, project_.leaves())});
        QVERIFY(desk.settle());
        const Audio exported = decodeFile(folder.filePath("Song - Low.wav")).audio;
        QCOMPARE_LT(sdr(project_.audio(), exported), 3);

        desk.sound.loopAction()->trigger();
        desk.sound.playAction()->trigger();
        AWAIT(desk.transport.level(desk.idOf("Rest")) > 0);
        solo(desk, "Low");
        QVERIFY(comesRound(server, exported));
        QCOMPARE(desk.transport.level(desk.idOf("Rest")), 0.0F);

        desk.document.setPace({0.7, 2});
        QTest::qWait(500);
        desk.document.setPace({});
        desk.transport.setComparing(true);
        QVERIFY(comesRound(server, project_.audio()));
    }

    void playsPausesSeeksAndStopsAtTheEnd() {
        const VirtualAudio server;
        Desk desk(Project({"Long", share(Audio(8000, 1, 600 * 8000))}));
        QAction& play = *desk.sound.playAction();
        play.trigger();
        AWAIT(desk.transport.position() > 0.1);
        desk.transport.seek(300);
        AWAIT(desk.transport.position() > 300.1);
        play.trigger();
        const double paused = desk.transport.position();
        QTest::qWait(100);
        QCOMPARE(desk.transport.position(), paused);

        desk.transport.seek(599.8);
        play.trigger();
        AWAIT(!play.isChecked());
        QCOMPARE(desk.transport.position(), 600.0);
        play.trigger();
        QCOMPARE(desk.transport.position(), 0.0);
        QCOMPARE(desk.told, QString());
    }

    void anAuditionGivesThePlayheadBack() {
        const VirtualAudio server;
        Desk desk(project_);
        desk.transport.seek(0.75);
        desk.transport.audition([](SampleRange range) { return Audio(VirtualAudio::kRate, 1, range.length()); },
                                {0, 9600});
        QVERIFY(desk.transport.auditioning());
        AWAIT(!desk.transport.playing());
        QCOMPARE(desk.transport.position(), 0.75);
    }

    void withNoDeviceItSaysWhyAndFindsOneLater() {
        std::optional<VirtualAudio> server;
        Desk desk(project_);
        desk.sound.playAction()->trigger();
        AWAIT(!desk.sound.playAction()->isChecked());
        VERIFY_MENTIONS(desk.told, "No speakers");

        DevicesDialog dialog(desk.transport.system(), &desk.window);
        auto& output = control<QComboBox>(dialog, "Play on");
        AWAIT(desk.transport.system().devices());
        QVERIFY(!output.isEnabled());
        server.emplace(true);
        control<QPushButton>(dialog, "Look again").click();
        AWAIT(output.findText("Speakers") > 0);

        desk.sound.loopAction()->trigger();
        desk.sound.playAction()->trigger();
        AWAIT(dialog.findChild<LevelMeter*>()->fill() > 0.8);
        QTest::keyClick(&output, Qt::Key_End);
        QCOMPARE(SoundSystem().choice().output, "server:speakers");
    }

    void theDialogFollowsAMicrophoneThatComesAndGoes() {
        const VirtualAudio server;
        Desk desk(project_);
        DevicesDialog dialog(desk.transport.system(), &desk.window);
        auto& input = control<QComboBox>(dialog, "Record from");
        AWAIT(input.isEnabled());
        desk.sound.loopAction()->trigger();
        desk.sound.playAction()->trigger();

        const QString plugged = server.plugMicrophone("usb", "Yeti Stereo");
        AWAIT(input.findText("Yeti Stereo") == 1);
        QTest::keyClick(&input, Qt::Key_Down);
        AWAIT(dialog.findChild<LevelMeter*>()->fill() > 0.8);
        server.unplug(plugged);
        AWAIT(input.currentText() == "Yeti Stereo (not connected)");
        AWAIT(dialog.findChild<LevelMeter*>()->fill() < 0.1);
        server.plugMicrophone("usb", "Yeti Stereo");
        AWAIT(input.currentText() == "Yeti Stereo" && dialog.findChild<LevelMeter*>()->fill() > 0.8);
        QVERIFY(desk.transport.playing());
        QCOMPARE(desk.told, QString());
    }

    void devicesThatTheFirstReleaseRememberedStillWork() {
        const VirtualAudio server(true);
        QSettings().setValue("sound/output", "default");
        QSettings().setValue("sound/input", "USB Audio Device: Audio");
        Desk desk(project_);
        const DevicesDialog dialog(desk.transport.system(), &desk.window);
        desk.sound.loopAction()->trigger();
        desk.sound.playAction()->trigger();
        AWAIT(dialog.findChild<LevelMeter*>()->fill() > 0.8);
        QCOMPARE(control<QComboBox>(dialog, "Play on").currentText(), "default");
        QCOMPARE(control<QComboBox>(dialog, "Record from").currentText(), "USB Audio Device: Audio (not connected)");
    }
};

UNBRAID_TEST(PlaybackTest)

} // namespace unbraid::test

#include "playback_test.moc"
