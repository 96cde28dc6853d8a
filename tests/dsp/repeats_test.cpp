#include "core/dsp/consensus.h"
#include "core/dsp/exemplar.h"
#include "core/dsp/recurrences.h"
#include "core/dsp/stretches.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>
#include <optional>

namespace unbraid::test {
namespace {

constexpr StftShape kLowShape{kStretches.hop, kStretches.hop / 4};
constexpr Index kLowFrames = 600;
constexpr Index kLowLength = (kLowFrames - 1) * kLowShape.hop;

Vector hiss(std::uint64_t seed) {
    return Vector::Map(noise(1, kLowLength, 1, seed).channel(0).data(), kLowLength).normalized();
}

/// The same fading sweep at each of `onsets`, which may lie between samples.
Vector strokesAt(const std::vector<double>& onsets) {
    Vector signal = Vector::Zero(kLowLength);
    for (const double onset : onsets) {
        for (auto n = static_cast<Index>(std::ceil(onset)); n < kLowLength; ++n) {
            const double time = static_cast<double>(n) - onset;
            signal[n] += static_cast<float>(std::exp(-time / 150) * std::sin(90 * std::log1p(time / 80)));
        }
    }
    return signal.normalized();
}

/// In dB: by how much the repeats, or else an example, better the Wiener mask that the true powers give.
double gainOverMask(const Vector& part, const Vector& others, float level = 1,
                    const std::optional<Vector>& example = {}) {
    const Spectra own = spectraOf(level * part, kLowShape);
    const Spectra rest = spectraOf(level * others, kLowShape);
    const Spectra masked = (own + rest) * (own.abs2() / (own.abs2() + rest.abs2()));
    const Vector mix = signalOf(own + rest, kLowShape);
    const Run all{0, kLowFrames};
    const Spectra correction =
        example ? correctionByExample(mix, masked, spectraOf(*example, kLowShape), kLowShape, all, {})
                : correctionByRepeats(mix, masked, kLowShape, all, {});
    const auto errorOf = [&](const Spectra& guess) { return (signalOf(guess, kLowShape) / level - part).norm(); };
    return 20 * std::log10(errorOf(masked) / errorOf(masked + correction));
}

} // namespace

class RepeatsTest : public QObject {
    Q_OBJECT

private slots:
    void aStrokeIsFoundAgainBetweenSamplesButNotAtItself() {
        const Recurrences recurrences(strokesAt({1000, 9000.3, 20000.75}), 768);
        std::vector<Recurrence> found = recurrences.of(1100, 3);
        QCOMPARE(found.size(), 3);
        QCOMPARE_LT(found[2].likeness, 0.5F);
        found.pop_back();
        std::ranges::sort(found, {}, &Recurrence::centre);
        QCOMPARE_LT(std::abs(found[0].centre - 9100.3), 0.05);
        QCOMPARE_LT(std::abs(found[1].centre - 20100.75), 0.05);
        QCOMPARE_GT(std::min(found[0].likeness, found[1].likeness), 0.9F);
    }

    void silenceAndAShortSignalHaveNone() {
        QVERIFY(Recurrences(Vector::Zero(5000), 768).of(100, 3).empty());
        QVERIFY(Recurrences(Vector::Ones(10), 768).of(5, 3).empty());
        QVERIFY(Recurrences(Vector(), 768).of(0, 3).empty());
    }

    void repeatsBetterEvenTheTrueMaskAtAnyLevel() {
        std::vector<double> onsets(30);
        for (int beat = 0; beat < std::ssize(onsets); ++beat) {
            onsets[beat] = 1200 * beat + 200 + 70 * std::sin(beat * beat);
        }
        for (const float level : {1.0F, 1e-6F, 1e6F}) {
            QCOMPARE_GT(gainOverMask(strokesAt(onsets), 2 * hiss(1), level), 2);
        }
    }

    void aSoundThatNeverRepeatsIsLeftAlone() { QCOMPARE_LT(std::abs(gainOverMask(hiss(1), hiss(2))), 0.05); }

    void anExampleMendsAStrokeThatNeverRepeats() {
        for (const float level : {1.0F, 1e-6F, 1e6F}) {
            QCOMPARE_GT(gainOverMask(strokesAt({9000.3}), 10 * hiss(1), level, -strokesAt({700})), 2);
        }
    }

    void anExampleThatExplainsNothingLeavesEvenAFaintPartAlone() {
        for (const Vector& example : {Vector(), Vector(Vector::Zero(5000)), Vector(hiss(3).head(40))}) {
            QCOMPARE_LT(std::abs(gainOverMask(hiss(1), 3 * hiss(2), 1, example)), 0.02);
        }
    }
};

UNBRAID_TEST(RepeatsTest)

} // namespace unbraid::test

#include "repeats_test.moc"
