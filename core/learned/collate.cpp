#include "core/learned/collate.h"

#include "core/learned/blocks.h"
#include "core/learned/sightings.h"
#include "core/math/parallel.h"

namespace unbraid::learned {
namespace {

constexpr int kConferences = 3;

/// Each band of a copy hears from the bands beside it, from all of its copy, and from itself in the other copies.
void confer(const Module& module, FeatureMap& x) {
    FeatureMap ofCopies = FeatureMap::zero(x.frames, 1, x.channels());
    FeatureMap ofBands = FeatureMap::zero(1, x.rows(), x.channels());
    for (Index copy = 0; copy < x.frames; ++copy) {
        ofCopies.frame(copy) = x.frame(copy).cwiseMax(0).rowwise().mean();
        ofBands.cells += x.frame(copy).cwiseMax(0) / x.frames;
    }
    ofCopies = (module / "bands")->apply(ofCopies);
    ofBands = (module / "copies")->apply(ofBands);
    residual(module / "near", x);
    for (Index copy = 0; copy < x.frames; ++copy) {
        x.frame(copy) += ofBands.cells.colwise() + ofCopies.cells.col(copy);
    }
}

/// In one band, a copy is g · part + h · rest + Gaussian noise.
struct Verdict {
    float g;
    float h;
    /// How much the noise has of the copy's part, its rest, the frame's doubt, and what that sum misses.
    Eigen::Array4f noise;
    float own;   ///< How far the copy's part also counts directly, for what its mask knows,
    float other; ///< and its rest.
};

/// For each copy's each band.
std::vector<Verdict> judge(const FeatureMap& planes, const Lags& lags) {
    const Module collate("collate");
    FeatureMap x = (collate / "entry")->apply(planes);
    place(collate / "place", x);
    for (int n = 0; n < kConferences; ++n) {
        confer(collate / "body" / std::to_string(n), x);
    }
    const Eigen::ArrayXXf said = (collate / "verdicts")->apply(x, Input::Rectified).cells;
    std::vector<Verdict> verdicts;
    verdicts.reserve(said.cols());
    for (Index n = 0; n < kSightedBands * std::ssize(lags); ++n) {
        const auto one = said.col(n);
        const float news = std::clamp(4 * planes.cells(kUnlikePlane, n) + 5.7F, 0.0F, 1.0F);
        const Eigen::Array2f gains = 2 * news * lags[n / kSightedBands].credit() * (one.head<2>() - 1.5F).logistic();
        verdicts.push_back({gains[0], gains[1],
                            (3 * (one.segment<4>(2) / 3).tanh()).exp() * Eigen::Array4f(2, 2, 0.2F, 0.3F),
                            0.1F * one[6] * gains[0], 0.1F * one[7] * gains[1]});
    }
    return verdicts;
}

/// Calls `body(verdict, of)` for each slice, where `of(cells, column)` gives that slice of a column.
void forEachSlice(std::span<const Verdict> bands, const auto& body) {
    for (Index band = 0; band < kSightedBands; ++band) {
        for (Index slice = kFirstSlices[band]; slice < kFirstSlices[band + 1]; ++slice) {
            body(bands[band], [=](auto& cells, Index column = 0) {
                return cells.template block<kSlice, 1>(slice * kSlice, column);
            });
        }
    }
}

/// The power that g · part + h · rest leaves of a copy, as a mean over five bins.
Eigen::ArrayXf missedIn(const Sighting& here, const Sighting& there, std::span<const Verdict> bands) {
    constexpr Index kReach = 2;
    Eigen::ArrayXf padded = Eigen::ArrayXf::Zero(kSightedBins + 2 * kReach);
    auto powers = Eigen::ArrayXf::Map(&padded[kReach], kSightedBins);
    forEachSlice(bands, [&](const Verdict& v, const auto& of) {
        for (Index c = 0; c < here.mix.cols(); ++c) {
            of(powers) += (of(there.mix, c) - (v.g - v.h) * of(here.part, c) - v.h * of(here.mix, c)).square();
        }
    });
    const auto from = [&](Index first) { return padded.segment(first, kSightedBins); };
    return 0.2F * (from(0) + from(1) + from(2) + from(3) + from(4));
}

/// The part is Gaussian around its estimate. Returns its expected value given the copies, less that estimate.
Eigen::ArrayXXf beyondEstimate(std::span<const Sighting> sightings, std::span<const Verdict> verdicts) {
    const Sighting& here = sightings.front();
    const Eigen::ArrayXf doubt = here.share * (1 - here.share) * here.power;
    Eigen::ArrayXXf evidence = Eigen::ArrayXXf::Zero(kSightedBins, here.mix.cols());
    Eigen::ArrayXXf direct = evidence;
    Eigen::ArrayXf precision = Eigen::ArrayXf::Zero(kSightedBins);
    for (const Sighting& there : sightings.subspan(1)) {
        const Eigen::ArrayXf missed = missedIn(here, there, verdicts);
        forEachSlice(verdicts, [&](const Verdict& v, const auto& of) {
            const Slice noise = (v.noise[1] + (v.noise[0] - v.noise[1]) * of(there.share)) * of(there.power) +
                                v.noise[2] * of(doubt) + v.noise[3] * of(missed);
            const Slice weight = (v.g - v.h) / noise;
            const Slice lead = of(here.power) / (of(here.power) + of(there.power));
            const Slice own = v.own * lead * (1 - of(here.share));
            const Slice other = v.other * lead * of(here.share);
            of(precision) += (v.g - v.h) * weight;
            for (Index c = 0; c < here.mix.cols(); ++c) {
                of(evidence, c) += weight * (of(there.mix, c) - (v.g - v.h) * of(here.part, c) - v.h * of(here.mix, c));
                of(direct, c) += (own + other) * of(there.part, c) - other * of(there.mix, c);
            }
        });
        verdicts = verdicts.subspan(kSightedBands);
    }
    return direct + evidence.colwise() * (doubt / (1 + doubt * precision)).eval();
}

} // namespace

Matrix correctionByCopies(const Matrix& mix, const Matrix& part, SampleRange wanted, const Task& task) {
    Matrix correction = Matrix::Zero(mix.rows(), mix.cols());
    const std::vector<Lags> lags = lagsOf(mix.col(0), part.col(0));
    if (lags.empty()) {
        return correction;
    }
    const float level = mix.reshaped().stableNorm() / std::sqrt(static_cast<float>(mix.size()));
    const Matrix mixed = mix / level;
    const Matrix estimate = part / level;
    std::vector<Spectra> channels(mix.cols(), Spectra::Zero(kLaggedFrames.bins(), std::ssize(lags)));
    const Run frames = kLaggedFrames.framesOver(wanted, mix.rows());
    parallelFor(frames.count, [&](Index n) {
        task.check();
        const Index frame = frames.first + n;
        if (lags[frame].empty()) {
            return;
        }
        const std::vector<Sighting> sightings = sight(mixed, estimate, frame, lags[frame]);
        const Eigen::ArrayXXf added = beyondEstimate(sightings, judge(describe(sightings, lags[frame]), lags[frame]));
        for (Index c = 0; c < mix.cols(); ++c) {
            channels[c].col(frame).head(kSightedBins).real() = added.col(2 * c);
            channels[c].col(frame).head(kSightedBins).imag() = added.col(2 * c + 1);
        }
    });
    for (Index c = 0; c < mix.cols(); ++c) {
        correction.col(c) = level * signalOf(channels[c], kLaggedFrames, Taper::Sine).head(mix.rows());
    }
    return correction;
}

} // namespace unbraid::learned
