#include "core/dsp/lags.h"
#include "core/dsp/resample.h"
#include "core/learned/collate.h"
#include "tests/support/registry.h"
#include "tests/support/signals.h"

#include <QTest>

namespace unbraid::test {
namespace {

constexpr Index kCollated = 100000; // Samples: about 9 s.
constexpr Index kBar = 20011;

Vector staticOf(std::uint64_t seed, Index length = kCollated) {
    return Vector::Map(noise(1, static_cast<int>(length), 1, seed).channel(0).data(), length);
}

Vector loopOf(std::uint64_t seed) {
    return staticOf(seed, kBar).replicate(kCollated / kBar + 1, 1).topRows(kCollated);
}

/// In dB: by how much the copies better the ideal mask, for two sounds of one spectrum and level.
double gainOverHalf(const Vector& part, const Vector& rest, float level = 1) {
    const Vector mix = part + rest;
    const Vector added = learned::correctionByCopies(level * mix, level * mix / 2, {0, mix.size()}, {}) / level;
    return 20 * std::log10((part - mix / 2).norm() / (part - mix / 2 - added).norm());
}

} // namespace

class CollateTest : public QObject {
    Q_OBJECT

private slots:
    void aLoopIsFoundBetweenSamplesAndBothWays() {
        constexpr Index kFine = 4;
        const Audio fine = [] {
            Audio audio(44100, 1, kFine * kCollated);
            Vector::Map(audio.channel(0).data(), audio.length()) =
                staticOf(1, kFine * kBar + 1).replicate(6, 1).topRows(audio.length());
            return resample(audio, 44100 / kFine);
        }();
        const Vector loop = Vector::Map(fine.channel(0).data(), kCollated);
        const Lags lags = lagsOf(loop + 0.5F * staticOf(2), loop).at(kCollated / 2 / kLaggedFrames.hop);
        QCOMPARE_GE(std::ssize(lags), 4);
        std::vector<double> bars;
        for (const Lag& lag : std::span(lags).first(4)) {
            bars.push_back(std::round(lag.samples / kBar));
            QCOMPARE_LT(std::abs(lag.samples - bars.back() * (kBar + 1.0 / kFine)), 0.05);
            QCOMPARE_GT(lag.likenesses[1], 0.6F);
            QCOMPARE_LT(std::abs(lag.likenesses[2]), 0.3F);
        }
        std::ranges::sort(bars);
        QCOMPARE(bars, std::vector<double>({-2, -1, 1, 2}));
        QVERIFY(lags.size() == 4 || lags[4].likenesses[0] < 0.2F);
    }

    void aLoopThatWasAloneComesOutOfWhatCoversItLater_data() {
        QTest::addColumn<bool>("wanted");
        QTest::addColumn<float>("level");
        QTest::newRow("the part") << true << 1.0F;
        QTest::newRow("the rest") << false << 1.0F;
        QTest::newRow("very faint") << true << 1e-12F;
    }

    void aLoopThatWasAloneComesOutOfWhatCoversItLater() {
        QFETCH(bool, wanted);
        QFETCH(float, level);
        Vector mix = loopOf(1) + staticOf(2);
        Vector masked = mix / 2;
        mix.head<kBar>() = masked.head<kBar>() = loopOf(1).head<kBar>();
        const Vector part = wanted ? loopOf(1) : mix - loopOf(1);
        const Vector guess = wanted ? masked : mix - masked;
        const Vector added = learned::correctionByCopies(level * mix, level * guess, {0, kCollated}, {}) / level;
        QCOMPARE_LT((part - guess - added).squaredNorm(), 0.5F * (part - guess).squaredNorm());
    }

    void withoutCopiesOrWithBothSoundsCopiedLittleChanges() {
        QCOMPARE_LT(std::abs(gainOverHalf(staticOf(1), staticOf(2))), 0.05);
        QCOMPARE_LT(std::abs(gainOverHalf(loopOf(1), loopOf(2))), 0.3);
    }

    void silenceOpposedChannelsAndShortSoundsGetNothing() {
        const auto added = [](const Matrix& mix) {
            return learned::correctionByCopies(mix, mix / 2, {0, mix.rows()}, {});
        };
        Matrix opposed = Matrix::Zero(kCollated, 2);
        QVERIFY(added(opposed).isZero(0));
        opposed.col(1) = loopOf(1);
        QVERIFY(added(opposed).isZero(0));
        QVERIFY(added(staticOf(1, 5000)).isZero(0));
        QCOMPARE(added(Matrix(0, 1)).size(), 0);
    }

    void aClickInSilenceOrAnEmptyPartGivesNumbers() {
        for (const Vector& mix : {Vector(Vector::Unit(kCollated, 50000)), Vector(Vector::Ones(kCollated)), loopOf(1)}) {
            for (const float share : {0.0F, 0.5F, 1.0F}) {
                QVERIFY(learned::correctionByCopies(mix, share * mix, {0, kCollated}, {}).allFinite());
            }
        }
    }
};

UNBRAID_TEST(CollateTest)

} // namespace unbraid::test

#include "collate_test.moc"
