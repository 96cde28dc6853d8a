#include "core/learned/features.h"

#include "core/dsp/resample.h"
#include "core/learned/runs.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace unbraid::learned {
namespace {

enum Plane { Loudness, AcrossReal, AcrossImaginary, AlongReal, AlongImaginary, Balance, Width, Skew, PlaneCount };

constexpr Index kLevelReach = 128; // Frames on each side over which the level is averaged.
constexpr double kSilence = 1e-7;  // The power of a silent bin, when the whole frame's is 1.
constexpr float kLoudnessScale = 0.35F;
constexpr float kLoudnessOffset = -2;

using StereoFrame = Eigen::ArrayX2cf;

/// The spectra of a stretch of the song, in stereo at the network's rate.
class Stretch {
public:
    Stretch(const Audio& song, Run frames) {
        // The cut falls on a moment that both rates sample, and leaves the resampler room to settle.
        const Samples common = std::gcd(song.rate(), kRate);
        const Samples ownPeriod = song.rate() / common;
        const Samples period = kRate / common;
        const SampleRange under = kShape.samplesUnder(frames);
        const Samples first = std::max<Samples>(under.begin - kShape.window, 0) / period;
        const Samples end = (under.end + kShape.window) / period + 1;
        start_ = first * period;
        sound_ = song.slice({first * ownPeriod, end * ownPeriod});
        sound_ = resample(song.channels() > 2 ? sound_.mono() : sound_, kRate);
    }

    StereoFrame spectra(Index frame) {
        StereoFrame both(kShape.bins(), 2);
        for (int c = 0; c < sound_.channels(); ++c) {
            std::ranges::copy(stft_.analyse(sound_.channel(c), frame * kShape.hop - start_), &both(0, c));
        }
        both.col(1) = both.col(sound_.channels() - 1);
        return both;
    }

private:
    Audio sound_;
    Samples start_ = 0;
    Stft stft_{kShape};
};

/// What each bin of a frame gives, and each band as the sum of its bins. A pair is a real and an imaginary part.
enum Sum {
    Left, ///< The power of each channel.
    Right,
    Above,       ///< That of both in the next bin,
    Before,      ///< and in the last frame.
    Across,      ///< A pair. The product with the next bin: where in the window the sound lies.
    Along = 6,   ///< With the last frame: how far its frequency is from the bin's.
    Between = 8, ///< Left with right.
    SumCount = 10
};
using BandSums = Eigen::Array<float, SumCount, Eigen::Dynamic>;

/// The real and imaginary parts of the left, and then of the right.
using SplitFrame = Eigen::ArrayX4f;

SplitFrame split(const StereoFrame& frame) {
    SplitFrame parts(frame.rows(), 4);
    parts << frame.col(0).real(), frame.col(0).imag(), frame.col(1).real(), frame.col(1).imag();
    return parts;
}

BandSums bandSumsOf(const SplitFrame& now, const SplitFrame& before, const Grid& bands) {
    const Index bins = bands.edges.back();
    // Each is a · conj(b), for one channel of each.
    const auto real = [](const auto& a, const auto& b) { return a.col(0) * b.col(0) + a.col(1) * b.col(1); };
    const auto imaginary = [](const auto& a, const auto& b) { return a.col(1) * b.col(0) - a.col(0) * b.col(1); };
    const auto channel = [=](const SplitFrame& frame, Index c, Index first = 0) {
        return frame.block<Eigen::Dynamic, 2>(first, 2 * c, bins, 2);
    };
    Eigen::Array<float, Eigen::Dynamic, SumCount> terms = decltype(terms)::Zero(bins, SumCount);
    for (Index c = 0; c < 2; ++c) {
        const auto here = channel(now, c);
        const auto above = channel(now, c, 1);
        const auto last = channel(before, c);
        terms.col(Left + c) = real(here, here);
        terms.col(Above) += real(above, above);
        terms.col(Before) += real(last, last);
        terms.col(Across) += real(above, here);
        terms.col(Across + 1) += imaginary(above, here);
        terms.col(Along) += real(here, last);
        terms.col(Along + 1) += imaginary(here, last);
    }
    terms.col(Between) = real(channel(now, 0), channel(now, 1));
    terms.col(Between + 1) = imaginary(channel(now, 0), channel(now, 1));
    // Undoes the quarter turn that each bin's centre gains in a hop over the one below.
    static const Eigen::ArrayX2f turns =
        Eigen::Array<float, 4, 2>{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}.replicate(bins / 4, 1);
    const Eigen::ArrayX2f along = terms.middleCols<2>(Along);
    terms.col(Along) = real(along, turns);
    terms.col(Along + 1) = imaginary(along, turns);

    BandSums sums(SumCount, kBands);
    for (Index band = 0; band < kBands; ++band) {
        const Index first = bands.edges[band];
        const Index width = bands.edges[band + 1] - first;
        if (width == 1) {
            sums.col(band) = terms.row(first);
        } else {
            sums.col(band) = terms.middleRows(first, width).colwise().sum();
        }
    }
    return sums;
}

/// Loudness is left as a ratio to `floor`.
void describeBand(Eigen::Ref<Vector> planes, const Eigen::Array<float, SumCount, 1>& sums, float floor) {
    const float both = sums[Left] + sums[Right];
    const Eigen::Array2f place = sums.segment<2>(Across) / (0.5F * (both + sums[Above]) + floor);
    const Eigen::Array2f drift = sums.segment<2>(Along) / (0.5F * (both + sums[Before]) + floor);
    const float unit = 1 / (both + floor);
    planes = Eigen::Vector<float, PlaneCount>{1 + both / floor,
                                              2 * place[0] + 1,
                                              2 * place[1],
                                              drift[0],
                                              drift[1],
                                              (sums[Left] - sums[Right]) * unit,
                                              (both - 2 * sums[Between]) * unit,
                                              2 * sums[Between + 1] * unit};
}

} // namespace

Index framesOf(const Audio& song) {
    return (kShape.frames(std::llround(song.seconds() * kRate)) + kStride - 1) / kStride * kStride;
}

FeatureMap planesOf(const Audio& song, Run frames) {
    const Index total = framesOf(song);
    const Run heard = withMargins(frames, kLevelReach, total);
    const Grid bands = bandGrid(total);
    Stretch stretch(song, heard);
    Eigen::ArrayXd powers(heard.count);
    std::vector<BandSums> sums;
    SplitFrame before = split(stretch.spectra(heard.first - 1));
    for (Index frame = heard.first; frame < heard.end(); ++frame) {
        SplitFrame now = split(stretch.spectra(frame));
        powers[frame - heard.first] = now.topRows(bands.edges.back()).square().sum();
        if (frame >= frames.first && frame < frames.end()) {
            sums.push_back(bandSumsOf(now, before, bands));
        }
        before = std::move(now);
    }

    FeatureMap map{frames.count, Matrix(static_cast<Index>(PlaneCount), frames.count * kBands)};
    for (Index n = 0; n < frames.count; ++n) {
        const Run near = withMargins({frames.first + n, 1}, kLevelReach, total);
        const double silence = kSilence * (powers.segment(near.first - heard.first, near.count).mean() + 1e-12);
        for (Index band = 0; band < kBands; ++band) {
            describeBand(map.cells.col(n * kBands + band), sums[n].col(band),
                         silence * (bands.edges[band + 1] - bands.edges[band]));
        }
    }
    Matrix loudness = map.cells.row(Loudness);
    kernels::logarithm(values(loudness), values(loudness), 1);
    map.cells.row(Loudness) = kLoudnessScale * loudness.array() + kLoudnessOffset;
    return map;
}

Matrix shareOf(const Audio& stem, const Audio& song, Run frames, const Task& task) {
    const Grid bands = bandGrid(frames.count);
    Matrix share(kBands, bands.frames);
    parallelRuns(bands.frames, 256, [&](Run run) {
        task.check();
        Stretch part(stem, {frames.first + run.first, run.count});
        Stretch all(song, {frames.first + run.first, run.count});
        Vector power(kBands);
        for (Index frame = run.first; frame < run.end(); ++frame) {
            const StereoFrame own = part.spectra(frames.first + frame);
            const StereoFrame mix = all.spectra(frames.first + frame);
            const Matrix agreement = (own.real() * mix.real() + own.imag() * mix.imag()).rowwise().sum();
            bands.pool(values(agreement), values(share, {frame, 1}));
            bands.pool(values(Matrix(mix.abs2().rowwise().sum())), {power.data(), kBands});
            share.col(frame).array() /= power.array() + 1e-30F;
        }
    });
    return share;
}

Matrix magnitudesOf(const Matrix& loudness) {
    return (((loudness.array() - kLoudnessOffset) / kLoudnessScale).exp() - 1).max(0).sqrt();
}

Matrix powersOf(const Matrix& loudness) {
    return magnitudesOf(loudness).array().square().colwise() * bandGrid(0).widths();
}

} // namespace unbraid::learned
