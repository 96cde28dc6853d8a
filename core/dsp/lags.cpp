#include "core/dsp/lags.h"

#include "core/dsp/recurrences.h"
#include "core/dsp/stretches.h"
#include "core/math/parallel.h"

#include <array>
#include <bit>

namespace unbraid {
namespace {

constexpr Index kHop = kLaggedFrames.hop;
constexpr Index kFewestHops = 12; // They have room for all the candidates.
constexpr Index kCandidates = 32; // Each counts both ways.
constexpr Index kShortest = 1024; // Samples.
constexpr Index kLongSpan = 13;   // Frames.

/// Columns for the mix, the part and the rest.
using Three = Eigen::MatrixX3f;

/// With the mix's cells made nearly equal, in whole hops. The second is half a sample ahead.
std::array<Three, 2> whitened(const Vector& mix, const Vector& part) {
    constexpr StftShape kShape{kLaggedFrames.window / 2, kHop / 2};
    constexpr Index kRumble = 8; // Bins.
    const Index length = (kLaggedFrames.frames(mix.size()) - 1) * kHop;
    const auto spectraIn = [&](Vector signal) {
        signal.conservativeResizeLike(Vector::Zero(length));
        return spectraOf(signal, kShape, Taper::Sine);
    };
    const std::array spectra{spectraIn(mix), spectraIn(part)};
    Eigen::ArrayXXf gains = spectra[0].abs2();
    for (auto frame : gains.colwise()) {
        frame = blurred(frame, 1);
    }
    const Eigen::ArrayXf usual = gains.rowwise().mean() + 1e-4F * gains.mean();
    gains = (-0.4F * (gains.colwise() / usual + 0.01F).log()).exp().colwise() * usual.rsqrt();
    gains.topRows<kRumble>() = 0;
    gains.bottomRows<1>() = 0;

    std::array<Three, 2> white{Three(length, 3), Three(length, 3)};
    Spectra wider = Spectra::Zero(kLaggedFrames.bins(), gains.cols());
    for (Index n = 0; n < 2; ++n) {
        wider.topRows(gains.rows()) = spectra[n] * gains;
        const Vector twice = signalOf(wider, kLaggedFrames, Taper::Sine);
        for (Index half = 0; half < 2; ++half) {
            white[half].col(n) = twice(Eigen::seqN(half, length, Eigen::fix<2>));
        }
    }
    for (Three& signals : white) {
        signals.col(2) = signals.col(0) - signals.col(1);
    }
    return white;
}

/// At every half sample of lag. The part counts more than its level.
Vector autocorrelationOf(const Three& white) {
    const float own = white.col(1).squaredNorm();
    const float other = white.col(2).squaredNorm();
    const float raised = std::sqrt((own + other) / (own + 0.1F * other)) / 2;
    const auto size = static_cast<int>(std::bit_ceil(static_cast<std::size_t>(white.rows() * 3 / 2)));
    Fft there(size);
    Vector::Map(there.signal().data(), size) << white.col(0) + raised * white.col(1), Vector::Zero(size - white.rows());
    there.forward();
    Fft back(2 * size);
    auto powers = Eigen::ArrayXcf::Map(back.spectrum().data(), size + 1).setZero();
    powers.head(size / 2 + 1).real() = Eigen::ArrayXcf::Map(there.spectrum().data(), size / 2 + 1).abs2();
    back.inverse();
    return Vector::Map(back.signal().data(), 2 * std::min(white.rows() - kHop, size - white.rows()) + 1);
}

std::vector<double> candidatesIn(Vector sums) {
    constexpr Index kOnePeak = 128; // Samples, of which only the best is kept.
    sums.head<2 * kShortest>().setZero();
    std::vector<double> lags;
    for (const Recurrence& peak : summitsOf(sums, sums.size() - 1, kCandidates, 2 * kOnePeak)) {
        lags.insert(lags.end(), {peak.centre / 2, -peak.centre / 2});
    }
    return lags;
}

/// For each frame: the three signals times themselves so much later, and the later part's and rest's energies.
using Products = Eigen::Array<float, 5, Eigen::Dynamic>;

Products productsAt(double lag, const std::array<Three, 2>& white) {
    const Index halves = std::lround(2 * lag);
    const Index step = halves >> 1;
    const Index length = white[0].rows();
    Products sums = Products::Zero(5, length / kHop + 1);
    for (Index hop = 0; hop < length / kHop; ++hop) {
        if (const Run both = Run{hop * kHop, kHop}.within({-step, length}); both.count > 0) {
            const auto now = white[0].middleRows(both.first, both.count);
            const auto later = white[halves & 1].middleRows(both.first + step, both.count);
            sums.middleCols<2>(hop).colwise() += Eigen::Array<float, 5, 1>{
                now.col(0).dot(later.col(0)), now.col(1).dot(later.col(1)), now.col(2).dot(later.col(2)),
                later.col(1).squaredNorm(), later.col(2).squaredNorm()};
        }
    }
    return sums;
}

/// `now` are the products at no lag.
Eigen::Array3f likenessesIn(const Products& now, const Products& later, Index frame, Index span, float floor) {
    const Run frames = Run{frame - span / 2, span}.within({0, now.cols()});
    const auto meanOf = [&](const Products& sums) -> Eigen::Array<float, 5, 1> {
        return sums.middleCols(frames.first, frames.count).rowwise().sum() / span;
    };
    const auto sizesIn = [&](const Eigen::Array<float, 5, 1>& mean) -> Eigen::Array3f {
        return (Eigen::Array3f(mean[3] + mean[4], mean[3], mean[4]) + floor).sqrt();
    };
    return meanOf(later).head<3>() / (sizesIn(meanOf(now)) * sizesIn(meanOf(later)));
}

} // namespace

std::vector<Lags> lagsOf(const Vector& mix, const Vector& part) {
    const float level = mix.size() < kFewestHops * kHop ? 0 : mix.cwiseAbs().maxCoeff();
    if (!(level > 1e-20F)) {
        return {};
    }
    const std::array<Three, 2> white = whitened(mix / level, part / level);
    const Products now = productsAt(0, white);
    const float floor = 0.02F * now.bottomRows<2>().colwise().sum().mean();
    if (!(floor > 0)) {
        return {};
    }
    const std::vector<double> candidates = candidatesIn(autocorrelationOf(white[0]));
    std::vector<Products> later(candidates.size());
    parallelFor(std::ssize(later), [&](Index n) { later[n] = productsAt(candidates[n], white); });

    std::vector<Lags> chosen(now.cols());
    std::vector<Lag> all(candidates.size());
    for (Index frame = 0; frame < now.cols(); ++frame) {
        for (std::size_t n = 0; n < all.size(); ++n) {
            all[n].samples = candidates[n];
            all[n].likenesses << likenessesIn(now, later[n], frame, 1, floor),
                likenessesIn(now, later[n], frame, kLongSpan, floor);
        }
        std::ranges::stable_sort(all, std::greater(), &Lag::merit);
        std::copy_if(all.begin(), all.begin() + std::min(kMostCopies, std::ssize(all)),
                     std::back_inserter(chosen[frame]), [](const Lag& lag) { return lag.credit() > 0; });
    }
    return chosen;
}

} // namespace unbraid
