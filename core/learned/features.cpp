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

using Complex = std::complex<float>;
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

/// a · conj(b), without the library's slow care for infinities.
Complex against(Complex a, Complex b) {
    return {a.real() * b.real() + a.imag() * b.imag(), a.imag() * b.real() - a.real() * b.imag()};
}

/// One band of one frame, summed over its bins.
struct BandSums {
    std::array<float, 2> power{};
    float powerAbove = 0;
    float powerBefore = 0;
    Complex across;  ///< With the next bin: where in the window the sound lies.
    Complex along;   ///< With the last frame: how far its frequency is from the bin's.
    Complex between; ///< Left with right.

    /// The sums are local, so that they stay in registers.
    static BandSums of(const StereoFrame& now, const StereoFrame& before, int first, int end) {
        // The phase that a bin's centre gains in a hop.
        static constexpr std::array<Complex, 4> kTurn{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
        float left = 0;
        float right = 0;
        float above = 0;
        float earlier = 0;
        Complex across;
        Complex along;
        Complex between;
        for (int bin = first; bin < end; ++bin) {
            const Complex l = now(bin, 0);
            const Complex r = now(bin, 1);
            left += std::norm(l);
            right += std::norm(r);
            earlier += std::norm(before(bin, 0)) + std::norm(before(bin, 1));
            across += against(now(bin + 1, 0), l) + against(now(bin + 1, 1), r);
            above += std::norm(now(bin + 1, 0)) + std::norm(now(bin + 1, 1));
            along += against(against(l, before(bin, 0)) + against(r, before(bin, 1)), kTurn[bin & 3]);
            between += against(l, r);
        }
        return {{left, right}, above, earlier, across, along, between};
    }

    /// Loudness is left as a ratio to `floor`.
    void describe(Eigen::Ref<Vector> planes, float floor) const {
        const float both = power[0] + power[1];
        const Complex place = across / (0.5F * (both + powerAbove) + floor);
        const Complex drift = along / (0.5F * (both + powerBefore) + floor);
        planes << 1 + both / floor, 2 * place.real() + 1, 2 * place.imag(), drift.real(), drift.imag(),
            power[0] - power[1], both - 2 * between.real(), 2 * between.imag();
        planes.tail<PlaneCount - Balance>() /= both + floor;
    }
};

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
    sums.reserve(frames.count * kBands);
    StereoFrame before = stretch.spectra(heard.first - 1);
    for (Index frame = heard.first; frame < heard.end(); ++frame) {
        StereoFrame now = stretch.spectra(frame);
        powers[frame - heard.first] = now.topRows(bands.edges.back()).abs2().sum();
        for (Index band = 0; band < kBands && frame >= frames.first && frame < frames.end(); ++band) {
            sums.push_back(BandSums::of(now, before, bands.edges[band], bands.edges[band + 1]));
        }
        before = std::move(now);
    }

    FeatureMap map{frames.count, Matrix(static_cast<Index>(PlaneCount), frames.count * kBands)};
    for (Index n = 0; n < frames.count; ++n) {
        const Run near = withMargins({frames.first + n, 1}, kLevelReach, total);
        const double silence = kSilence * (powers.segment(near.first - heard.first, near.count).mean() + 1e-12);
        for (Index band = 0; band < kBands; ++band) {
            sums[n * kBands + band].describe(map.cells.col(n * kBands + band),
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
