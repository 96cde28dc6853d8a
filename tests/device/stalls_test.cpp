#include "tests/device/cues.h"
#include "tests/device/rig.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

namespace unbraid::test {

/// The stalls are real: this program or the sound server is stopped in mid-take.
class StallsTest : public QObject {
    Q_OBJECT

    static void stall(qint64 process, double seconds) {
        const QString script = "kill -STOP $0; sleep $1; kill -CONT $0";
        QCOMPARE(QProcess::execute("sh", {"-c", script, QString::number(process), QString::number(seconds)}), 0);
    }

private slots:
    void initTestCase_data() { addDrivers(); }

    void aTakeIsInTimeOnBothSidesOfAStall_data() {
        QTest::addColumn<bool>("ofServer");
        QTest::addColumn<double>("seconds");
        QTest::newRow("short") << false << 0.3;
        QTest::newRow("long") << false << 1.5;
        QTest::newRow("longer than a hang") << false << 3.5;
        QTest::newRow("of the server") << true << 1.5;
    }

    void aTakeIsInTimeOnBothSidesOfAStall() {
        QFETCH(bool, ofServer);
        QFETCH(double, seconds);
        const Rig server(true);
        const Audio song = noise(seconds + 4, kRate);
        SoundCard card;
        std::shared_ptr<Tape> tape;
        std::optional<double> before;
        std::optional<double> after;
        // On a busy machine, the timestamps of ALSA's PulseAudio plug-in sometimes restart a steady buffer off.
        QFETCH_GLOBAL(bool, alsa);
        const auto spoiled = [&] {
            return !before || !after || tape->facts().gaps.size() > 1 || (alsa && std::abs(*after) >= 0.015);
        };
        for (int run = 0; run < kRuns && spoiled(); ++run) {
            tape = blankTape();
            card.record(cueOf(song), tape);
            QTRY_VERIFY_WITH_TIMEOUT(secondsOn(*tape) > 1.5, kPatience);
            stall(ofServer ? qEnvironmentVariableIntValue("VIRTUAL_AUDIO_PID") : QCoreApplication::applicationPid(),
                  seconds);
            QCOMPARE(ending(card).fault, QString());
            before = errorOf(*tape, song, {kRate, kRate + 1000});
            after = errorOf(*tape, song, {song.length() - kRate, song.length() - kRate + 1000});
        }
        QVERIFY(before && after);
        qInfo("The take is %.2f ms off before the stall, and %.2f ms after.", 1000 * *before, 1000 * *after);
        QCOMPARE_LT(std::abs(*before), 0.015);
        QCOMPARE_LT(std::abs(*after), 0.015);
        QVERIFY(!tape->facts().gaps.empty());
    }

    void theSongKeepsToTheClockForASingerWhoSingsOn() {
        Rig server;
        server.tapSpeakers();
        const Audio song = noise(6, kRate);
        SoundCard card;
        card.choose({.bufferSeconds = 0.2});
        std::optional<Samples> before;
        std::optional<Samples> after;
        for (int run = 0; run < kRuns && (!before || !after); ++run) {
            const Samples since = server.heard().length();
            card.play(cueOf(song));
            QTRY_VERIFY_WITH_TIMEOUT(card.poll().position > kRate, kPatience);
            stall(QCoreApplication::applicationPid(), 1.5);
            QCOMPARE(ending(card).fault, QString());
            const Audio all = server.heard();
            const Audio heard = all.slice({since, all.length()});
            before = findExactly(heard, song.slice({kRate / 2, kRate / 2 + 1000}));
            after = findExactly(heard, song.slice({9 * kRate / 2, 9 * kRate / 2 + 1000}));
        }
        QVERIFY(before && after);
        const double late = static_cast<double>(*after - *before) / kRate - 4;
        qInfo("The song goes on %.0f ms late.", 1000 * late);
        QCOMPARE_LT(std::abs(late), 0.5);
    }
};

UNBRAID_TEST(StallsTest)

} // namespace unbraid::test

#include "stalls_test.moc"
