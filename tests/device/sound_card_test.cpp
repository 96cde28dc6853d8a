#include "core/device/sound_card.h"
#include "tests/device/cues.h"
#include "tests/device/rig.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"
#include "tests/support/virtual_audio.h"

#include <QTest>
#include <csignal>
#include <malloc.h>

namespace unbraid::test {

/// Real streams on a real sound server.
class SoundCardTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase_data() { addDrivers(); }

    void playsEveryBitToTheEnd() {
        Rig server;
        server.tapSpeakers();
        SoundCard card;
        card.choose({.bufferSeconds = 0.3});
        Audio song;
        SoundStatus status;
        for (int run = 0, before = -1; run < kRuns && std::exchange(before, status.dropouts) != status.dropouts;
             ++run) {
            song = noise(1, kRate, 2, run);
            card.play(cueOf(song));
            status = ending(card);
            QCOMPARE(status.fault, QString());
        }
        QCOMPARE(status.position, song.length());
        const Audio unfaded = song.slice({512, song.length() - 240});
        QTRY_VERIFY_WITH_TIMEOUT(findExactly(server.heard(), unfaded), kPatience);
        const Samples at = *findExactly(server.heard(), unfaded);
        QVERIFY(server.heard().slice({at, at + unfaded.length()}) == unfaded);
    }

    void aLoopbackTakeLandsOnTheSong() {
        const Rig server(true);
        const Audio song = noise(3, kRate);
        SoundCard card;
        SoundCue cue = cueOf(song);
        cue.range.begin = kRate;
        QFETCH_GLOBAL(bool, alsa);
        constexpr double kTolerance = 0.005;
        std::shared_ptr<Tape> tape;
        std::optional<double> error;
        const auto spoiled = [&] { // Now and then the timestamps of ALSA's plug-in stray.
            return !tape || !tape->facts().gaps.empty() || (alsa && error && std::abs(*error) >= kTolerance);
        };
        for (int run = 0; run < kRuns && spoiled(); ++run) {
            tape = blankTape();
            card.choose({.bufferSeconds = 0.1 * (run + 1)});
            card.record(cue, tape);
            QCOMPARE(ending(card).fault, QString());
            error = errorOf(*tape, song, {song.length() - 2000, song.length() - 240});
        }
        QVERIFY(error);
        qInfo("The take is %.2f ms off.", 1000 * *error);
        QCOMPARE_LT(std::abs(*error), kTolerance);
        QVERIFY(std::abs(tape->facts().peak - 0.5F) < 0.01F);
    }

    void noStreamBeginsWithAClick() {
        Rig server;
        server.tapSpeakers();
        mallopt(M_PERTURB, 193); // Fresh memory then holds loud samples.
        const auto restore = qScopeGuard([] { mallopt(M_PERTURB, 0); });
        SoundCard card;
        for (const double seconds : {0.05, 0.1, 0.4}) {
            card.choose({.bufferSeconds = seconds});
            for (const std::shared_ptr<Tape>& tape : {std::shared_ptr<Tape>(), blankTape()}) {
                card.record(cueOf(Audio(kRate, 1, kRate / 2)), tape);
                QCOMPARE(ending(card).fault, QString());
                QVERIFY(!tape || (secondsOn(*tape) > 0 && tape->facts().peak == 0));
            }
        }
        QCOMPARE_GT(server.heard().seconds(), 1);
        QCOMPARE(server.heard().peak(), 0.0F);
    }

    void metersTheMicrophoneWhilePlaying() {
        const Rig server(true);
        SoundCard card;
        SoundCue cue = cueOf(sine(440, 1, 44100, 0.25F));
        cue.loop = cue.range;
        card.play(cue);
        card.listen(true);
        QVERIFY(QTest::qWaitFor([&] { return std::abs(card.poll().inputPeak - 0.25F) < 0.01F; }, kPatience));
        QVERIFY(card.poll().playing);
    }

    void keepsTheTakeWhenTheServerFails_data() {
        QTest::addColumn<int>("number");
        QTest::addColumn<QString>("message");
        QTest::newRow("killed") << SIGKILL << "gone";
        QTest::newRow("frozen") << SIGSTOP << "stopped responding";
    }

    void keepsTheTakeWhenTheServerFails() {
        QFETCH(int, number);
        QFETCH(QString, message);
        std::optional<Rig> server(std::in_place, true);
        SoundCard card;
        SoundCue endless = cueOf(noise(1, kRate));
        endless.loop = endless.range;
        const auto tape = blankTape();
        card.record(endless, tape);
        QTRY_VERIFY_WITH_TIMEOUT(secondsOn(*tape) > 0.5, kPatience);
        server->signal(number);
        VERIFY_MENTIONS(ending(card).fault, message);
        QVERIFY(tape->facts().peak > 0.4F);

        card.play(endless);
        VERIFY_MENTIONS(ending(card).fault, number == SIGKILL ? "No speakers" : "not responding");

        if (number == SIGSTOP) {
            server->signal(SIGCONT);
        } else {
            server.emplace();
        }
        const auto plays = [&] {
            card.play(cueOf(noise(0.2, kRate)));
            return ending(card).fault.isEmpty();
        };
        QVERIFY(QTest::qWaitFor(plays, kPatience));
    }

    void saysWhenThereIsNoDeviceAndFindsANewOne() {
        std::optional<Rig> server;
        SoundCard card;
        card.play(cueOf(noise(0.1)));
        VERIFY_MENTIONS(ending(card).fault, "No speakers");
        card.rescan();
        QTRY_VERIFY_WITH_TIMEOUT(card.poll().devices == Devices(), kPatience);

        server.emplace();
        card.rescan();
        QFETCH_GLOBAL(bool, alsa);
        QTRY_VERIFY_WITH_TIMEOUT(namesOf(card, Direction::Output).contains(alsa ? "default" : "Speakers"), kPatience);
        card.choose({.output = "unplugged long ago"});
        card.play(cueOf(noise(0.1)));
        QCOMPARE(ending(card).fault, QString());
    }
};

UNBRAID_TEST(SoundCardTest)

} // namespace unbraid::test

#include "sound_card_test.moc"
