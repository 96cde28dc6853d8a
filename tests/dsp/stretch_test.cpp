#include "core/dsp/stretch.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {

class StretchTest : public QObject {
    Q_OBJECT

    static constexpr std::array<Pace, 7> kPaces = {
        {{0.25, 0}, {0.7, 0}, {1.5, 0}, {1, -12}, {1, -2}, {1, 12}, {0.5, 5}}};

    /// The centre of a sound's energy, in seconds.
    static double middleOf(const Audio& audio) {
        double moment = 0;
        for (Samples n = 0; const double sample : audio.channel(0)) {
            moment += sample * sample * n++;
        }
        return moment / energy(audio) / audio.rate();
    }

private slots:
    void keepsPitchAndLengthApart() {
        for (const Pace pace : kPaces) {
            for (const double hertz : {82.4, 440.0}) {
                const Audio tone = panned(sine(hertz, 2), 0.3F);
                const Audio paced = Stretcher(pace, tone.rate(), 2).finish(tone);
                QCOMPARE(paced.length(), std::llround(2 * tone.rate() / pace.speed));
                QCOMPARE_LT(std::abs(centsAbove(paced, hertz) - 100 * pace.semitones), 5);
            }
        }
    }

    void aSoundComesWhenItIsDue() {
        for (const int rate : {16000, 44100}) {
            Audio burst(rate, 1, 2 * rate);
            burst.add(sine(440, 0.2, rate), 1, rate);
            for (const Pace pace : kPaces) {
                QCOMPARE_LT(std::abs(middleOf(Stretcher(pace, rate, 1).finish(burst)) * pace.speed - 1.1), 0.025);
                Stretcher back(pace.inverse(), rate, 1, Stretcher::Quality::Quick);
                QCOMPARE_LT(std::abs(middleOf(back.finish(burst)) - 1.1 * pace.speed), 0.025);
            }
        }
    }

    void theBlocksOfAStreamJoinUp() {
        const Audio tone = sine(440, 2, 16000);
        Stretcher stretcher({0.7, -2}, tone.rate(), 1);
        Audio whole(tone.rate(), 1, Pace{0.7}.lengthOf(tone.length()));
        Samples length = 0;
        for (const SampleRange range : {SampleRange{0, 7}, {7, 7}, {7, 9000}, {9000, 31990}}) {
            const Audio block = stretcher.process(tone.slice(range));
            whole.add(block, 1, std::exchange(length, length + block.length()));
        }
        const Audio last = stretcher.finish(tone.slice({31990, 32000}));
        QCOMPARE(length + last.length(), whole.length());
        QCOMPARE_LT(std::abs(centsAbove(whole, 440) + 200), 5);
    }

    void takesAnyRateAndAlmostNothing() {
        for (const int rate : {8000, 192000}) {
            for (const Samples length : {1, 300}) {
                QCOMPARE(Stretcher({0.5, 3}, rate, 6).finish(Audio(rate, 6, length)).length(), 2 * length);
            }
        }
    }

    void thePlainPaceChangesNoBit() {
        const Audio sound = noise(0.5, 8000, 2);
        QVERIFY(Stretcher({}, 8000, 2).process(sound) == sound);
    }
};

UNBRAID_TEST(StretchTest)

} // namespace unbraid::test

#include "stretch_test.moc"
