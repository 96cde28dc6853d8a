#include "core/dsp/partials.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>
#include <numbers>

namespace unbraid::test {
namespace {

constexpr Index kVoiceFrames = 150;
constexpr Index kVoiceLength = kVoiceFrames * Partials::kStep;
constexpr Index kSounding = 8; // Partials, each with the amplitude 1 over its number.

/// Half a semitone of vibrato around 220 Hz, at the rate that lines are refined at.
Eigen::ArrayXd shakingPitch() {
    return 0.04 + 0.0012 * (Eigen::ArrayXd::LinSpaced(kVoiceLength, 0, kVoiceLength) / 150).sin();
}

Vector voiceAlong(const Eigen::ArrayXd& pitch) {
    Vector voice = Vector::Zero(pitch.size());
    double phase = 0;
    for (Index n = 0; n < pitch.size(); ++n) {
        phase += 2 * std::numbers::pi * pitch[n];
        for (int number = 1; number <= kSounding; ++number) {
            voice[n] += static_cast<float>(std::cos(number * phase) / number);
        }
    }
    return voice;
}

/// The mean angle by which the highest partial turns in a frame.
float restlessnessOf(const Partials& partials, const Vector& voice) {
    return turnsOf(partials.analyse(voice).front()).row(kSounding - 1).arg().abs().segment(5, kVoiceFrames - 10).mean();
}

} // namespace

class PartialsTest : public QObject {
    Q_OBJECT

    const Vector voice_ = voiceAlong(shakingPitch());

private slots:
    void aVoiceStandsStillAlongItsOwnPitch() {
        const Spectra found = Partials(shakingPitch()).analyse(voice_).front().middleCols(1, kVoiceFrames - 2);
        Eigen::ArrayXcf expected = Partials::numbers().inverse();
        expected.tail(Partials::kCount - kSounding).setZero();
        QCOMPARE_LT((found.colwise() - expected).abs().maxCoeff(), 0.01F);
    }

    void synthesisGivesTheVoiceBack() {
        const Partials partials(shakingPitch());
        const Vector error = partials.synthesize(partials.analyse(voice_).front()) - voice_;
        QCOMPARE_LT(error.segment(2 * Partials::kStep, kVoiceLength - 4 * Partials::kStep).cwiseAbs().maxCoeff(),
                    0.02F);
    }

    void aFlatStraightLineIsBentToTheVibrato() {
        const Eigen::ArrayXd straight = Eigen::ArrayXd::Constant(kVoiceLength, 0.0396);
        const Vector band = 0.3F * Vector::Map(noise(1, kVoiceLength).channel(0).data(), kVoiceLength);
        QCOMPARE_GT(restlessnessOf(Partials(straight), voice_), 1);
        QCOMPARE_LT(restlessnessOf(Partials::following(straight, voice_ + 0.3F * band, voice_ + band), voice_), 0.15F);
    }

    void aBlurKeepsTheSumAndHasItsSpread() {
        Eigen::ArrayXXf cells = Eigen::ArrayXXf::Zero(2, 61);
        cells(1, 30) = 1;
        const Eigen::ArrayXXf blur = blurredInTime(cells, 4);
        QVERIFY(blur.row(0).isZero(0));
        QCOMPARE_LT(std::abs(blur.sum() - 1), 1e-5F);
        QCOMPARE_LT(std::abs(blur(1, 22) / blur(1, 30) - std::exp(-2.0F)), 1e-5F);
        QCOMPARE_LT(std::abs(blur(1, 22) - blur(1, 38)), 1e-7F);
    }
};

UNBRAID_TEST(PartialsTest)

} // namespace unbraid::test

#include "partials_test.moc"
