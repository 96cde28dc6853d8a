#include "core/learned/sightings.h"

#include "core/dsp/stretches.h"

namespace unbraid::learned {
namespace {

constexpr float kSurest = 0.005F; // How near a share may come to 0 or 1.
constexpr Index kOwnPlanes = 17;  // Of a band. The lag's likenesses follow.

Eigen::ArrayXXf cellsAt(const Matrix& signals, double centre, const Eigen::ArrayXcf& advance, Stft& stft) {
    Eigen::ArrayXXf cells(kSightedBins, 2 * signals.cols());
    for (Index c = 0; c < signals.cols(); ++c) {
        const std::complex<float>* spectrum = stft.analyse(values(signals, {c, 1}), std::llround(centre)).data();
        const Eigen::ArrayXcf turned = Eigen::ArrayXcf::Map(spectrum, kSightedBins) * advance.head(kSightedBins);
        cells.col(2 * c) = turned.real();
        cells.col(2 * c + 1) = turned.imag();
    }
    return cells;
}

/// Summed over the channels, and blurred with the bins beside it.
Eigen::ArrayXf productOf(const Eigen::ArrayXXf& a, const Eigen::ArrayXXf& b) {
    Eigen::ArrayXf sums = Eigen::ArrayXf::Zero(kSightedBins + 2);
    for (Index c = 0; c < a.cols(); ++c) {
        sums.segment(1, kSightedBins) += a.col(c) * b.col(c);
    }
    return 0.25F * (sums.head(kSightedBins) + sums.tail(kSightedBins)) + 0.5F * sums.segment(1, kSightedBins);
}

enum Term : Index {
    Alike, ///< The mixes' correlation in each bin, and its imaginary part.
    Turned,
    ByOwn, ///< It, weighed by how far the bin is the part's in both, or the rest's.
    ByOther,
    Own, ///< The products of those weights.
    Other,
    Shared,
    Louder, ///< The difference of the levels, and its size.
    Unlike,
    Parts, ///< The products of the two parts, and of the two rests.
    Rests,
    PartHere, ///< Their powers.
    PartThere,
    RestHere,
    RestThere,
    Terms
};
using Means = Eigen::Array<float, 1, Terms>;

void addSlice(Eigen::Array<float, kSlice, Terms>& sums, const Sighting& here, const Sighting& there, Index first) {
    const auto of = [=](const auto& cells, Index column = 0) { return cells.template block<kSlice, 1>(first, column); };
    Slice real = Slice::Zero();
    Slice imaginary = Slice::Zero();
    for (Index c = 0; c < here.mix.cols(); ++c) {
        real += of(here.mix, c) * of(there.mix, c);
        imaginary += (c % 2 == 0 ? -1.0F : 1.0F) * of(here.mix, c) * of(there.mix, c ^ 1);
        sums.col(Parts) += of(here.part, c) * of(there.part, c);
        sums.col(Rests) += (of(here.mix, c) - of(here.part, c)) * (of(there.mix, c) - of(there.part, c));
    }
    const Slice p = of(here.power);
    const Slice q = of(there.power);
    const Slice m = of(here.share);
    const Slice s = of(there.share);
    const Slice own = (m * s).sqrt();
    const Slice other = ((1 - m) * (1 - s)).sqrt();
    const Slice alike = real / (p * q).sqrt();
    const Slice unit = (p + q).inverse();
    sums.col(Alike) += alike;
    sums.col(Turned) += imaginary * unit;
    sums.col(ByOwn) += own * alike;
    sums.col(ByOther) += other * alike;
    sums.col(Own) += own.square();
    sums.col(Other) += other.square();
    sums.col(Shared) += own * other;
    sums.col(Louder) += (p - q) * unit;
    sums.col(Unlike) += (p - q).abs() * unit;
    sums.col(PartHere) += m * p;
    sums.col(PartThere) += s * q;
    sums.col(RestHere) += (1 - m) * p;
    sums.col(RestThere) += (1 - s) * q;
}

Eigen::Vector<float, kOwnPlanes> planesOf(const Means& mean) {
    const float own = std::sqrt(mean[Own]);
    const float other = std::sqrt(mean[Other]);
    const auto grown = [&](Term from, Term to) { return 2 * std::tanh(std::log(mean[to] / mean[from]) / 3); };
    return {3 * mean[Alike],
            6 * mean[Turned],
            3 * mean[ByOwn] / own,
            3 * mean[ByOther] / other,
            6 * (mean[ByOwn] - mean[Alike] * own),
            6 * (mean[ByOther] - mean[Alike] * other),
            2 * own,
            2 * other,
            4 * mean[Shared] - 1,
            2 * mean[Louder],
            4 * mean[Unlike] - 1.5F,
            3 * mean[Parts] / std::sqrt(mean[PartHere] * mean[PartThere]),
            3 * mean[Rests] / std::sqrt(mean[RestHere] * mean[RestThere]),
            grown(PartHere, PartThere),
            grown(RestHere, RestThere),
            2 * mean[PartHere] / (mean[PartHere] + mean[RestHere]) - 1,
            2 * mean[PartThere] / (mean[PartThere] + mean[RestThere]) - 1};
}

} // namespace

std::vector<Sighting> sight(const Matrix& mix, const Matrix& part, Index frame, const Lags& lags) {
    constexpr float kSilence = 6e-13F; // A bin's power.
    Stft stft(kLaggedFrames, Taper::Sine);
    std::vector<Sighting> sightings(1 + lags.size());
    float floor = 0;
    for (std::size_t n = 0; n < sightings.size(); ++n) {
        const double centre = static_cast<double>(frame * kLaggedFrames.hop) + (n == 0 ? 0 : lags[n - 1].samples);
        const Eigen::ArrayXcf advance = advanceBy(centre - std::round(centre), kLaggedFrames);
        Sighting& seen = sightings[n];
        seen.mix = cellsAt(mix, centre, advance, stft);
        seen.part = cellsAt(part, centre, advance, stft);
        seen.power = productOf(seen.mix, seen.mix);
        floor = n == 0 ? 1e-5F * seen.power.mean() + kSilence : floor;
        seen.power += floor;
        seen.share = (productOf(seen.part, seen.mix) / seen.power).max(kSurest).min(1 - kSurest);
    }
    return sightings;
}

FeatureMap describe(std::span<const Sighting> sightings, const Lags& lags) {
    FeatureMap planes = FeatureMap::zero(kMostCopies, kSightedBands, kOwnPlanes + Lag().likenesses.size());
    for (Index copy = 0; copy < std::ssize(lags); ++copy) {
        for (Index band = 0; band < kSightedBands; ++band) {
            Eigen::Array<float, kSlice, Terms> sums = decltype(sums)::Zero();
            for (Index slice = kFirstSlices[band]; slice < kFirstSlices[band + 1]; ++slice) {
                addSlice(sums, sightings[0], sightings[1 + copy], slice * kSlice);
            }
            const Index bins = kSlice * (kFirstSlices[band + 1] - kFirstSlices[band]);
            planes.frame(copy).col(band) << planesOf(sums.colwise().sum() / bins), 4 * lags[copy].likenesses.matrix();
        }
    }
    return planes;
}

} // namespace unbraid::learned
