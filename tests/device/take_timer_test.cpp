#include "core/device/take_timer.h"
#include "tests/device/rig.h"
#include "tests/support/disk.h"
#include "tests/support/registry.h"

#include <random>

namespace unbraid::test {

/// Plays the parts of both streams, so the time of every sample is known. Each sample that the microphone gives is the
/// second of the song that was in the air, so a take that is in time holds each sample's own place.
class TakeTimerTest : public QObject {
    Q_OBJECT

    static constexpr int kMicrophoneRate = 8000;

    struct Trouble {
        double outputStall = 0; ///< The song stands still for so long, after 3 s.
        double inputLoss = 0;   ///< The microphone misses so much, after 3 s.
        double drift = 0;       ///< How much faster the output's clock runs.
        bool jitter = false;
        double seconds = 8;
    };

    static std::shared_ptr<Tape> takeWith(const Trouble& trouble) {
        constexpr int kPiece = 160;
        constexpr double kSongAtZero = 10;
        std::mt19937 random(1);
        const auto stamp = [&](double position, double time) {
            const double stray = (random() % 10 == 0 || time == 0 ? 0.2 : 0) + 1e-6 * (random() % 4000);
            return Stamp{position, time + (trouble.jitter ? stray : 0)};
        };
        const auto heardAt = [&](double time) {
            return (time - std::clamp(time - 3, 0.0, trouble.outputStall)) * (1 + trouble.drift);
        };
        const auto within = [](double time, double length) { return time >= 3 && time < 3 + length; };

        auto tape = blankTape();
        TakeTimer timer(tape);
        Samples given = 0;
        for (Samples frame = 0; frame < trouble.seconds * kMicrophoneRate; frame += kPiece) {
            const double time = static_cast<double>(frame) / kMicrophoneRate;
            Flow played{.now = heardAt(time)};
            if (!within(time + 0.05, trouble.outputStall)) {
                played.stamps = {stamp(heardAt(time + 0.05), time + 0.05)};
            }
            Flow sung{.rate = kMicrophoneRate, .first = static_cast<double>(given) / kMicrophoneRate};
            if (!within(time, trouble.inputLoss)) {
                sung.stamps = {stamp(sung.first, time)};
                for (int n = 0; n < kPiece; ++n, ++given) {
                    sung.mono.push_back(kSongAtZero + heardAt(time + static_cast<double>(n) / kMicrophoneRate));
                }
            }
            timer.pass(sung, played, kSongAtZero);
        }
        return tape;
    }

    /// The seconds of a take that are silent, and those that are more than `tolerance` out of step.
    static std::pair<double, double> flawsOf(const Taped& take, double tolerance) {
        double silent = 0;
        double astray = 0;
        for (Samples n = 0; n < take.audio.length(); ++n) {
            const double sample = take.audio.channel(0)[n];
            const double place = take.start + static_cast<double>(n) / kMicrophoneRate;
            silent += sample == 0 ? 1 : 0;
            astray += sample != 0 && std::abs(sample - place) > tolerance ? 1 : 0;
        }
        return {silent / kMicrophoneRate, astray / kMicrophoneRate};
    }

private slots:
    void eachStretchLiesWhereItWasSung_data() {
        QTest::addColumn<double>("stall");
        QTest::addColumn<double>("loss");
        QTest::newRow("the song stalls briefly") << 0.3 << 0.0;
        QTest::newRow("the song stalls") << 1.5 << 0.0;
        QTest::newRow("the microphone stalls") << 0.0 << 0.3;
        QTest::newRow("both, the song longer") << 1.5 << 0.3;
        QTest::newRow("both, the microphone longer") << 0.1 << 1.5;
    }

    void eachStretchLiesWhereItWasSung() {
        QFETCH(double, stall);
        QFETCH(double, loss);
        for (const bool jitter : {false, true}) {
            const auto tape = takeWith({.outputStall = stall, .inputLoss = loss, .jitter = jitter});
            const auto [silent, astray] = flawsOf(tape->contents(), 0.003);
            QCOMPARE_LT(astray, jitter ? 0.3 : 0.03);
            QCOMPARE_LT(silent, loss + 0.03);
            QCOMPARE_LT(std::abs(tape->contents().audio.seconds() - (8 - stall)), 0.03);
            QCOMPARE(tape->facts().gaps.size(), 1);
            QCOMPARE_LT(std::abs(tape->facts().gaps[0] - 13 - std::max(0.0, loss - stall)), 0.5);
        }
    }

    void strayTimestampsCutNothing() {
        const auto tape = takeWith({.jitter = true, .seconds = 60});
        QCOMPARE(tape->contents().audio.seconds(), 60.0);
        QCOMPARE(flawsOf(tape->contents(), 0.002), std::pair(0.0, 0.0));
        QVERIFY(tape->facts().gaps.empty());
    }

    void twoClocksDoNotDriftApart() {
        for (const double drift : {-5e-4, 5e-4}) { // 60 ms in all.
            const auto tape = takeWith({.drift = drift, .seconds = 120});
            QCOMPARE(flawsOf(tape->contents(), 0.012).second, 0.0);
            QVERIFY(tape->facts().gaps.empty());
        }
    }

    void aMicrophoneThatIsAwayForMinutesEndsTheTake() {
        VERIFY_MENTIONS(refusalOf([] { takeWith({.inputLoss = 100, .seconds = 110}); }), "more than a minute");
    }
};

UNBRAID_TEST(TakeTimerTest)

} // namespace unbraid::test

#include "take_timer_test.moc"
