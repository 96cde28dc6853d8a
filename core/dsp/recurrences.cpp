#include "core/dsp/recurrences.h"

#include <algorithm>
#include <numbers>

namespace unbraid {
namespace {

constexpr int kBlock = 4096;  // Samples. It must be well over the window.
constexpr Index kBucket = 64; // Samples, of which only the best is kept.
constexpr Index kBucketsApart = 2;

/// Copies what `signal` has from `first` on, and silence where it has nothing.
void copyStretch(std::span<float> out, const Vector& signal, Index first) {
    std::ranges::fill(out, 0.0F);
    if (const Run both = Run{first, std::ssize(out)}.within({0, signal.size()}); both.count > 0) {
        std::copy_n(&signal[both.first], both.count, &out[both.first - first]);
    }
}

/// The spectra of blocks that overlap by a window, as overlap-save takes them.
Spectra overlappingBlocks(const Vector& signal, Index window) {
    Fft fft(kBlock);
    Spectra blocks(kBlock / 2 + 1, signal.size() / (kBlock - window) + 1);
    for (Index n = 0; n < blocks.cols(); ++n) {
        copyStretch(fft.signal(), signal, n * (kBlock - window) - window / 2);
        fft.forward();
        std::ranges::copy(fft.spectrum(), &blocks(0, n));
    }
    return blocks;
}

/// How far the top of a parabola through three values lies from the middle one.
float summitOf(const Eigen::Vector3f& three) {
    const float bend = three[0] - 2 * three[1] + three[2];
    return bend < 0 ? std::clamp((three[0] - three[2]) / (2 * bend), -0.5F, 0.5F) : 0;
}

} // namespace

std::vector<Recurrence> summitsOf(const Vector& likeness, Samples length, Index count, Index bucketSize) {
    const Index buckets = length / bucketSize;
    if (buckets == 0) {
        return {};
    }
    Eigen::RowVectorXf best = Matrix::Map(likeness.data(), bucketSize, buckets).colwise().maxCoeff();
    std::vector<Recurrence> found;
    for (Index bucket = 0; std::ssize(found) < count && best.maxCoeff(&bucket) > 0;) {
        Index at = 0;
        likeness.segment(bucket * bucketSize, bucketSize).maxCoeff(&at);
        at = std::max<Index>(bucket * bucketSize + at, 1);
        found.push_back({static_cast<double>(at) + summitOf(likeness.segment<3>(at - 1)), best[bucket]});
        const Run near = Run{bucket - kBucketsApart, 2 * kBucketsApart + 1}.within({0, buckets});
        best.segment(near.first, near.count).setZero();
    }
    return found;
}

Recurrences::Recurrences(Vector signal, int window)
    : signal_(std::move(signal)),
      window_(Eigen::ArrayXf::LinSpaced(window + 1, 0, std::numbers::pi_v<float>).head(window).sin().square()),
      blocks_(overlappingBlocks(signal_, window)),
      energies_(correlate(overlappingBlocks(signal_.cwiseAbs2(), window), window_)) {
    // Under this, an energy is the transform's rounding.
    energies_ = energies_.array().max(0) + 1e-6F * energies_.maxCoeff() + 1e-30F;
}

Vector Recurrences::correlate(const Spectra& blocks, const Vector& pattern) const {
    Fft fft(kBlock);
    copyStretch(fft.signal(), pattern, 0);
    fft.forward();
    auto spectrum = Eigen::ArrayXcf::Map(fft.spectrum().data(), blocks.rows());
    const Eigen::ArrayXcf reversed = spectrum.conjugate() / kBlock;
    const Index step = kBlock - window_.size();
    Vector products(blocks.cols() * step);
    for (Index n = 0; n < blocks.cols(); ++n) {
        spectrum = blocks.col(n) * reversed;
        fft.inverse();
        std::copy_n(fft.signal().begin(), step, &products[n * step]);
    }
    return products;
}

std::pair<Vector, float> Recurrences::patternAt(const Vector& signal, Samples centre) const {
    Vector stretch(window_.size());
    copyStretch(values(stretch), signal, centre - window_.size() / 2);
    Vector pattern = stretch.cwiseProduct(window_);
    const float energy = pattern.dot(stretch);
    return {std::move(pattern), energy};
}

std::vector<Recurrence> Recurrences::of(Samples centre, Index count) const {
    const auto [pattern, energy] = patternAt(signal_, centre);
    Vector likeness = correlate(blocks_, 2 * pattern).array() / (energies_.array() + energy);
    const Index reach = window_.size() / 2 / kBucket;
    const Run itself =
        Run{(centre / kBucket - reach) * kBucket, (2 * reach + 1) * kBucket}.within({0, likeness.size()});
    std::fill_n(likeness.begin() + std::min(itself.first, likeness.size()), itself.count, 0.0F);
    return summitsOf(likeness, signal_.size(), count, kBucket);
}

std::vector<Recurrence> Recurrences::like(const Vector& other, Samples centre, Index count) const {
    constexpr float kQuietest = 1e-3F; // Of the mean energy. A quieter stretch is mostly noise.
    const auto [pattern, energy] = patternAt(other, centre);
    const auto sizes = (energies_.array() + kQuietest * energies_.mean()).sqrt() * std::sqrt(energy) + 1e-30F;
    return summitsOf(correlate(blocks_, pattern).array().abs() / sizes, signal_.size(), count, kBucket);
}

} // namespace unbraid
