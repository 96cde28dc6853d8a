#include "core/align/rough_stem.h"

#include "core/align/echo.h"
#include "core/dsp/stft.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace unbraid::align {
namespace {

double dotOf(std::span<const float> a, std::span<const float> b) {
    const Index count = std::min(std::ssize(a), std::ssize(b));
    return Vector::Map(a.data(), count).cast<double>().dot(Vector::Map(b.data(), count).cast<double>());
}

/// What the stem would be multiplied by to explain most of the song: 1 for a true stem, and a little more for one that
/// a soft mask made.
double fittingFactor(const Audio& stem, const Audio& song) {
    double shared = 0;
    double own = 1e-30;
    for (int c = 0; c < song.channels(); ++c) {
        const std::span<const float> samples = stem.channel(c % stem.channels());
        shared += dotOf(samples, song.channel(c));
        own += dotOf(samples, samples);
    }
    return shared / own;
}

/// The ratios of the stem to the song, in decibels, under which 50%, 85% and 97% of the stem's energy lies.
std::array<float, 3> ratiosOf(const Audio& stem, const Audio& song) {
    constexpr float kStep = 0.05F; // Decibels.
    constexpr Index kSteps = 1200; // Each way.
    constexpr Samples kMostFrames = 300;
    Stft ofStem(StftShape::usual(song.rate()));
    Stft ofSong(ofStem.shape());
    Eigen::ArrayXd votes = Eigen::ArrayXd::Zero(2 * kSteps + 1);
    const Samples hop = std::max<Samples>(ofStem.shape().window / 2, song.length() / kMostFrames);
    for (int c = 0; c < song.channels(); ++c) {
        for (Samples centre = 0; centre < song.length(); centre += hop) {
            const Stft::Spectrum own = ofStem.analyse(stem.channel(c), centre);
            const Stft::Spectrum all = ofSong.analyse(song.channel(c), centre);
            for (std::size_t bin = 0; bin < own.size(); ++bin) {
                const float decibels = 10 * std::log10((std::norm(own[bin]) + 1e-20F) / (std::norm(all[bin]) + 1e-20F));
                votes[kSteps + std::clamp<Index>(std::lround(decibels / kStep), -kSteps, kSteps)] +=
                    std::norm(own[bin]);
            }
        }
    }
    std::partial_sum(votes.begin(), votes.end(), votes.begin());
    const auto ratioUnder = [&](double part) {
        return kStep *
               static_cast<float>(std::ranges::lower_bound(votes, part * votes[2 * kSteps]) - votes.begin() - kSteps);
    };
    return {ratioUnder(0.5), ratioUnder(0.85), ratioUnder(0.97)};
}

} // namespace

std::optional<Samples> delayOfStem(const Audio& stem, const Audio& song, const Task& task) {
    constexpr Samples kFarthestSeconds = 10;
    constexpr Samples kPieceSeconds = 3;
    constexpr double kLeastFitting = 0.5;
    constexpr double kMostFitting = 2;
    constexpr double kNegligible = 1e-4; // Of the song's energy: a separator's stem for a part that is not there.
    const Audio own = stem.mono();
    const Audio all = song.mono();
    const Samples farthest = kFarthestSeconds * song.rate();
    const Samples surplus = song.length() - stem.length();
    const SampleRange starts{std::max(std::min<Samples>(surplus, 0) - farthest, -stem.length()),
                             std::min(std::max<Samples>(surplus, 0) + farthest, song.length())};
    Vector likeness = Vector::Zero(starts.length());
    for (const SampleRange piece : loudPieces(own, kPieceSeconds * song.rate(), 5)) {
        likeness += correlate(own, piece, all, starts, Crowded::Song, task).normalized();
    }
    if (const std::optional<Echo> echo = clearPeak(likeness, starts, 0)) {
        // The peak of low notes is too blunt to tell a few samples from none.
        constexpr float kAsGood = 0.995F;
        return likeness[-starts.begin] / likeness[echo->start - starts.begin] > kAsGood ? 0 : -echo->start;
    }
    // Steady tones have no one peak.
    const double factor = std::abs(fittingFactor(stem, song));
    const bool negligible =
        dotOf(own.channel(0), own.channel(0)) <= kNegligible * dotOf(all.channel(0), all.channel(0));
    return negligible || (factor > kLeastFitting && factor < kMostFitting) ? std::optional<Samples>(0) : std::nullopt;
}

float gainOfStem(const Audio& stem, const Audio& song) {
    // All in decibels.
    constexpr float kSame = 0.5F;
    constexpr float kAboutSame = 1;
    constexpr float kFaintest = -24;
    const double factor = fittingFactor(stem, song);
    if (factor == 0) {
        return 1;
    }
    // A mask never gives more than the song has, so its ratios end at a ceiling, which is the gain. Those of a true
    // stem spread around the gain, since the other parts may add to it or cancel it.
    const auto [median, high, highest] = ratiosOf(stem, song);
    const auto fitting = static_cast<float>(-20 * std::log10(std::abs(factor)));
    const bool masked = highest - high <= high - median;
    const bool sharp = masked ? highest - high < kSame : high - median < kAboutSame;
    const float decibels = masked ? highest : sharp ? median : fitting;
    // The stem of a part that is faint, or not there, is quiet by right.
    const bool faint = masked ? !sharp : std::abs(median - fitting) > kAboutSame;
    const bool fits =
        std::abs(decibels) < (sharp ? kSame : kAboutSame) || (decibels < 0 ? faint : masked && high < kSame);
    if (decibels < kFaintest) {
        return 1;
    }
    return std::copysign(fits ? 1.0F : std::pow(10.0F, decibels / 20), static_cast<float>(factor));
}

std::vector<float> placeOfStem(const Audio& stem, const Audio& song) {
    constexpr double kCentral = 0.1;
    Eigen::ArrayXd levels(song.channels());
    for (int c = 0; c < song.channels(); ++c) {
        levels[c] = dotOf(stem.channel(0), song.channel(c));
    }
    if (levels.mean() == 0 || (levels / levels.mean() - 1).abs().maxCoeff() < kCentral) {
        levels.setOnes();
    }
    levels = (levels / levels.mean()).max(0).eval();
    const Eigen::ArrayXf gains = (levels / levels.mean()).cast<float>();
    return {gains.begin(), gains.end()};
}

} // namespace unbraid::align
