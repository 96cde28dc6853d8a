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
        for (int run = 0; run < kRuns && (!before || !after || tape->facts().gaps.size() > 1); ++run) {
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
};

UNBRAID_TEST(StallsTest)

} // namespace unbraid::test

#include "stalls_test.moc"
