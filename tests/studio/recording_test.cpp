#include "core/dsp/resample.h"
#include "core/media/writer.h"
#include "core/project/demo.h"
#include "core/project/fitting.h"
#include "core/project/project_file.h"
#include "core/project/render.h"
#include "tests/studio/desk.h"
#include "ui/sound/mix.h"

#include <QAction>
#include <QSettings>
#include <QTemporaryDir>
#include <csignal>

namespace unbraid::test {

/// Real streams on a real sound server. A take that a busy machine spoils is undone and made again.
class RecordingTest : public QObject {
    Q_OBJECT

    static constexpr int kRate = VirtualAudio::kRate;
    static constexpr int kTries = 6;

    static std::vector<Recorded> takesOf(const Desk& desk) { return recordingsOf(desk.document.project()); }

    /// Where in the song `part` of a take lies, in seconds.
    static std::optional<double> placeOf(const Audio& part, const Recorded& take) {
        const std::optional<Samples> at = findExactly(*take.audio, part);
        return at ? std::optional(*take.start + static_cast<double>(*at) / kRate) : std::nullopt;
    }

    static double voiceSdr(const Project& project, const Audio& voice) {
        return sdr(voice, renderStem(project, project.leaves().front(), voice.range()));
    }

private slots:
    void init() {
        QSettings().clear();
        Studio::setCountIn(1);
    }

    void aGuideSungIntoTheMicrophoneSeparatesAsItsFileDoes() {
        const Demo demo = synthesizeDemo();
        Project fromFile = demoProject("Voice", "Rest");
        bringUpToDate(fromFile);
        const QTemporaryDir folder;
        const Audio guide = resample(demo.guide.mono(), kRate);

        VirtualAudio server;
        Desk desk(Project(fromFile.song()));
        desk.window.show();
        QVERIFY(QTest::qWaitForWindowActive(&desk.window));
        desk.transport.system().choose({.bufferSeconds = 0.2});
        // The singer comes in by the playhead and, like a person, a little late. If that is too late, they try earlier.
        constexpr double kUsualLag = 0.1;
        double early = 0;
        std::optional<double> late;
        for (int attempt = 0; attempt < kTries && (!late || std::abs(*late - kUsualLag) >= 0.15); ++attempt) {
            early += late.value_or(kUsualLag) - kUsualLag;
            desk.document.undoStack().setIndex(0);
            QTest::keyClick(desk.window.windowHandle(), Qt::Key_R);
            AWAIT(desk.sound.studio().plan() && desk.sound.studio().elapsed() > -0.95);
            const Samples wait = std::llround((-desk.sound.studio().elapsed() - early) * kRate);
            writeAudioFile(folder.filePath("guide.wav"), guide.slice({-wait, guide.length()}));
            server.feedMicrophone(folder.filePath("guide.wav"));
            AWAIT(std::ranges::any_of(desk.transport.sungPitch().hertz, [](float f) { return f > 150 && f < 180; }));
            AWAIT(!desk.sound.studio().plan());
            QCOMPARE(takesOf(desk).size(), 1);
            late = placeOf(guide.slice({kRate, 14 * kRate}), takesOf(desk).front());
            late = late ? std::optional(*late - 1) : std::nullopt;
        }
        QVERIFY2(late, "No take came in whole.");
        QVERIFY(desk.transport.sungPitch().hertz.empty());
        QVERIFY(desk.settle());
        const double sung = voiceSdr(desk.document.project(), demo.voice);
        const double loaded = voiceSdr(fromFile, demo.voice);
        qInfo("Sung %.0f ms late: %.2f dB. From the file: %.2f dB.", 1000 * *late, sung, loaded);
        QCOMPARE_GT(loaded, 10);
        QCOMPARE_LT(std::abs(sung - loaded), 1);
    }

    void aLoopbackTakeOverTheSelectionLandsOnTheSong() {
        const VirtualAudio server(true);
        const Audio song = noise(4, kRate);
        Desk desk(Project({"Song", share(song)}));
        desk.document.setSelection(Patch{{2, 3}});
        std::optional<double> place;
        for (int attempt = 0; attempt < kTries && (!place || desk.told.contains("dropped out")); ++attempt) {
            desk.document.undoStack().setIndex(0);
            desk.told.clear();
            desk.transport.system().choose({.bufferSeconds = 0.1 * (attempt + 1)});
            desk.sound.singAlongAction()->trigger();
            AWAIT(!desk.sound.studio().plan());
            QCOMPARE(takesOf(desk).size(), 1);
            place = placeOf(song.slice({5 * kRate / 2, 5 * kRate / 2 + 1000}), takesOf(desk).front());
        }
        QVERIFY(place);
        QCOMPARE_LT(std::abs(*place - 2.5), 0.005);
        QCOMPARE_LT(std::abs(*takesOf(desk).front().start - 2), 0.001);
        QCOMPARE_LT(std::abs(takesOf(desk).front().audio->seconds() - 1), 0.001);
        QCOMPARE(desk.transport.position(), 2.0);
    }

    void aTakeAtHalfSpeedAndInAnotherKeyFitsTheSong() {
        const VirtualAudio server(true);
        Audio song(kRate, 1, 5 * kRate);
        song.add(sine(440, 0.4, kRate), 1, 12 * kRate / 5);
        Desk desk(Project({"Song", share(song)}));
        desk.document.setPace({0.5, 3});
        desk.document.setSelection(Patch{{2, 3}});
        for (int attempt = 0; attempt < kTries && (attempt == 0 || desk.told.contains("dropped out")); ++attempt) {
            desk.document.undoStack().setIndex(0);
            desk.told.clear();
            desk.transport.system().choose({.bufferSeconds = 0.2 * (attempt + 1)});
            desk.sound.singAlongAction()->trigger();
            QVERIFY(!desk.window.findChild<QAction*>("slower")->isEnabled());
            AWAIT(!desk.sound.studio().plan());
        }
        QCOMPARE(takesOf(desk).size(), 1);
        const Recorded take = takesOf(desk).front();
        QCOMPARE_LT(std::abs(*take.start - 2), 0.001);
        QCOMPARE_LT(std::abs(take.audio->seconds() - 1), 0.001);
        const Audio note = take.audio->slice({37 * kRate / 100, 83 * kRate / 100});
        QCOMPARE_GT(energy(note), 0.97 * energy(*take.audio));
        QCOMPARE_LT(std::abs(centsAbove(note, 440)), 20);
    }

    void aServerKilledInMidTakeCostsNothing() {
        std::optional<VirtualAudio> server(std::in_place, true);
        Desk desk(Project({"Song", share(noise(60, 8000))}));
        desk.window.show();
        desk.sound.singAlongAction()->trigger();
        AWAIT(desk.sound.studio().elapsed() > 1.5);
        server->signal(SIGKILL);
        AWAIT(!desk.sound.studio().plan());
        VERIFY_MENTIONS(desk.told, "has been kept");
        QCOMPARE(takesOf(desk).size(), 1);
        QCOMPARE_GT(takesOf(desk).front().audio->seconds(), 1);
        QCOMPARE_GT(takesOf(desk).front().audio->peak(), 0.1F);

        const QTemporaryDir folder;
        desk.files.saveTo(folder.filePath("kept.unbraid"));
        AWAIT(desk.document.undoStack().isClean());
        QVERIFY(*recordingsOf(loadProject(folder.filePath("kept.unbraid"))).at(0).audio == *takesOf(desk)[0].audio);
        server.emplace();
        desk.sound.playAction()->trigger();
        AWAIT(desk.transport.position() > 0.2);
    }

    void aMicrophoneRemovedInMidTakeIsNamedAndCostsNothing() {
        const VirtualAudio server;
        const QString plugged = server.plugMicrophone("usb", "USB");
        server.control({"set-default-source", "usb"});
        Desk desk(Project({"Song", share(noise(600, 8000))}));
        desk.sound.singAlongAction()->trigger();
        AWAIT(desk.sound.studio().elapsed() > 2);
        server.unplug(plugged);
        AWAIT(!desk.sound.studio().plan());
        VERIFY_MENTIONS(desk.told, "The microphone has gone. Is it unplugged? What was recorded until then has been");
        QCOMPARE_GT(takesOf(desk).at(0).audio->seconds(), 1);
        QCOMPARE_GT(takesOf(desk).at(0).audio->peak(), 0.1F);
    }

    void anExampleIsRecordedInSilence() {
        VirtualAudio server(true);
        const QTemporaryDir folder;
        writeAudioFile(folder.filePath("tone.wav"), sine(330, 30, kRate, 0.1F));
        server.feedMicrophone(folder.filePath("tone.wav"));
        Desk desk(paintedProject());
        desk.transport.seek(0.5);
        float loudest = 0;
        connect(&desk.sound.studio(), &Studio::progressed, [&](float peak) { loudest = std::max(loudest, peak); });
        desk.sound.recordExampleAction()->trigger();
        AWAIT(desk.sound.studio().elapsed() > 1 && loudest > 0.09F);
        desk.sound.recordExampleAction()->trigger();
        AWAIT(!desk.sound.studio().plan());
        const Recorded example = takesOf(desk).at(0);
        QVERIFY(!example.start);
        QCOMPARE(example.stem, desk.idOf("Low"));
        QCOMPARE_LT(std::abs(example.audio->peak() - 0.1F), 0.01F);
        QCOMPARE(desk.transport.position(), 0.5);
    }

    void aSilentTakeIsNamedAndNotKept() {
        const VirtualAudio server;
        Desk desk(Project({"Song", share(noise(1))}));
        desk.sound.singAlongAction()->trigger();
        AWAIT(!desk.sound.studio().plan());
        VERIFY_MENTIONS(desk.told, "was silent");
        QVERIFY(takesOf(desk).empty() && desk.document.undoStack().isClean());
    }

    void withNoDeviceItSaysWhy() {
        Desk desk(Project({"Song", share(noise(1))}));
        desk.sound.singAlongAction()->trigger();
        AWAIT(!desk.sound.studio().plan());
        QCOMPARE(desk.told, "No speakers or headphones were found, so nothing can be played.\n");
        QVERIFY(desk.sound.singAlongAction()->isEnabled() && !desk.sound.singAlongAction()->isChecked());
    }

    void theCountInBeepsEachSecondBeforeTheSong() {
        const Audio heard = countedIn(plainSound(share(Audio(8000, 1, 8000))), 1)({-16000, 8000});
        QCOMPARE_GT(heard.slice({0, 800}).peak(), 0.2F);
        QVERIFY(heard.slice({0, 8000}) == heard.slice({8000, 16000}));
        QCOMPARE(heard.slice({8800, 24000}).peak(), 0.0F);
    }
};

UNBRAID_TEST(RecordingTest)

} // namespace unbraid::test

#include "recording_test.moc"
