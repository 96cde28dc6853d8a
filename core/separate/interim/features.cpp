#include "core/separate/interim/features.h"

#include "core/dsp/resample.h"
#include "core/math/kernels.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace unbraid::interim {
namespace {

enum Plane { Loudness, AcrossReal, AcrossImaginary, AlongReal, AlongImaginary, Height, Comb, Order, PlaneCount };

constexpr int kRate = 44100;
constexpr StftShape kShape{4096, 1024};
constexpr Index kLevelReach = 128; // Frames on each side over which the level is averaged.
constexpr double kSilence = 1e-7;  // The power of a silent bin, when the whole frame's is 1.

using Complex = std::complex<float>;
using Array = Eigen::ArrayXf;

/// The spectra of a stretch of the song, in mono at the networks' rate.
class Excerpt {
public:
    Excerpt(const Audio& song, Run frames) {
        // The cut falls on a moment that both rates sample, and leaves the resampler room to settle.
        const Samples common = std::gcd(song.rate(), kRate);
        const Samples ownPeriod = song.rate() / common;
        const Samples period = kRate / common;
        const SampleRange under = kShape.samplesUnder(frames);
        const Samples first = std::max<Samples>(under.begin - kShape.window, 0) / period;
        const Samples end = (under.end + kShape.window) / period + 1;
        start_ = first * period;
        mono_ = resample(song.slice({first * ownPeriod, end * ownPeriod}).mono(), kRate);
    }

    /// Valid until the next call.
    Stft::Spectrum spectrum(Index frame) { return stft_.analyse(mono_.channel(0), frame * kShape.hop - start_); }

private:
    Audio mono_;
    Samples start_ = 0;
    Stft stft_{kShape};
};

Run around(Run frames, Index reach, const Grid& bands) {
    const Index first = std::max<Index>(frames.first - reach, 0);
    return {first, std::min(frames.end() + reach, bands.frames) - first};
}

/// a · conj(b), without the library's slow care for infinities.
Complex against(Complex a, Complex b) {
    return {a.real() * b.real() + a.imag() * b.imag(), a.imag() * b.real() - a.real() * b.imag()};
}

/// Fills the planes that depend on the sound. Loudness is left as a ratio to silence.
void describeSound(MatrixRef planes, const Grid& bands, Stft::Spectrum now, Stft::Spectrum before, float silence) {
    // The phase that a bin's centre gains in a hop.
    constexpr std::array<Complex, 4> kTurn{{{1, 0}, {0, 1}, {-1, 0}, {0, -1}}};
    for (Index band = 0; band < bands.rows(); ++band) {
        float power = 0;
        float powerAbove = 0;
        float powerBefore = 0;
        Complex across;
        Complex along;
        for (int bin = bands.edges[band]; bin < bands.edges[band + 1]; ++bin) {
            power += std::norm(now[bin]);
            powerAbove += std::norm(now[bin + 1]);
            powerBefore += std::norm(before[bin]);
            across += against(now[bin + 1], now[bin]);
            along += against(against(now[bin], before[bin]), kTurn[bin % 4]);
        }
        const float floor = silence * (bands.edges[band + 1] - bands.edges[band]);
        across /= 0.5F * (power + powerAbove) + floor;
        along /= 0.5F * (power + powerBefore) + floor;
        planes(Loudness, band) = 1 + power / floor;
        planes(AcrossReal, band) = across.real() + 0.5F;
        planes(AcrossImaginary, band) = across.imag();
        planes(AlongReal, band) = along.real();
        planes(AlongImaginary, band) = along.imag();
    }
}

/// Draws a peak at each harmonic, and a slope that tells low harmonics from high ones.
void describePitch(MatrixRef planes, const Array& centres, const Array& variances, float fundamental) {
    const Array order = centres / fundamental;
    const Array miss = (order - (order + 0.5F).floor().max(1)) * fundamental;
    planes.row(Comb) = 2 * (-0.5F * miss.square() / variances).max(-30).exp();
    planes.row(Order) = (5 * order - 3).max(-1).min(1) / order.max(1).sqrt().sqrt();
}

} // namespace

Grid bandGrid(const Audio& song) {
    constexpr int kWideFrom = 544;
    constexpr int kWideBands = 40;
    Grid grid{kRate, kShape, kShape.frames(std::llround(song.seconds() * kRate)), {}};
    for (int bin = 0; bin < kWideFrom; bin += bin < 224 ? 1 : bin < 384 ? 2 : 4) {
        grid.edges.push_back(bin);
    }
    // The last band stops short of the Nyquist bin, so that every bin has one above it.
    const double ratio = 0.5 * kShape.window / kWideFrom;
    for (int band = 0; band <= kWideBands; ++band) {
        grid.edges.push_back(std::lround(kWideFrom * std::pow(ratio, static_cast<double>(band) / kWideBands)));
    }
    return grid;
}

FeatureMap planesOf(const Audio& song, const PitchLine& line, const Grid& bands, Run frames) {
    const Run heard = around(frames, kLevelReach, bands);
    Excerpt excerpt(song, heard);
    Eigen::ArrayXd powers(heard.count);
    for (Index n = 0; n < heard.count; ++n) {
        powers[n] = Eigen::VectorXcf::Map(excerpt.spectrum(heard.first + n).data(), bands.edges.back()).squaredNorm();
    }

    Array centres(bands.rows());
    Array widths(bands.rows());
    for (Index band = 0; band < bands.rows(); ++band) {
        centres[band] = bands.hertz(band);
        widths[band] = bands.edges[band + 1] - bands.edges[band];
    }
    const Array heights = 0.5F * (centres / 1000 + 0.02F).log();
    const Array variances = 100 + (0.01F * centres).square() + (4 * widths).square();

    FeatureMap map{frames.count, Matrix::Zero(PlaneCount, frames.count * bands.rows())};
    std::vector<Complex> before(kShape.bins());
    std::ranges::copy(excerpt.spectrum(frames.first - 1), before.begin());
    for (Index frame = frames.first; frame < std::min(frames.end(), bands.frames); ++frame) {
        auto planes = map.cells.middleCols((frame - frames.first) * bands.rows(), bands.rows());
        const Run near = around({frame, 1}, kLevelReach, bands);
        const double level = powers.segment(near.first - heard.first, near.count).mean();
        const Stft::Spectrum now = excerpt.spectrum(frame);
        describeSound(planes, bands, now, before, kSilence * (level + 1e-12));
        std::ranges::copy(now, before.begin());

        Matrix loudness = planes.row(Loudness);
        kernels::logarithm(values(loudness), values(loudness), 1);
        planes.row(Loudness) = 0.25F * loudness.array() - 1.5F;
        planes.row(Height) = heights;
        if (const float pitch = line.at(frame * bands.frameSeconds()); pitch >= 1 && pitch < kRate) {
            describePitch(planes, centres, variances, pitch);
        }
    }
    return map;
}

} // namespace unbraid::interim
