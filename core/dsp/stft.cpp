#include "core/dsp/stft.h"

#include "core/math/kernels.h"

#include <algorithm>
#include <numbers>
#include <utility>

namespace unbraid {
namespace {

/// Where a window that starts at `start` meets a signal.
struct Overlap {
    Samples inWindow;
    Samples inSignal;
    std::size_t count;

    Overlap(Samples start, Samples window, Samples length)
        : inWindow(std::clamp<Samples>(-start, 0, window)), inSignal(std::clamp<Samples>(start, 0, length)),
          count(std::clamp<Samples>(start + window, 0, length) - inSignal) {}
};

} // namespace

StftShape StftShape::lasting(double seconds, int rate) {
    const double wanted = std::max(seconds * rate, 16.0);
    const double octave = std::exp2(std::floor(std::log2(wanted)));
    const int window = static_cast<int>(octave * std::round(4 * wanted / octave) / 4);
    return {window, window / 4};
}

Run StftShape::framesOver(SampleRange range, Samples length) const {
    const Samples before = range.begin - window / 2;
    const Index first = before < 0 ? 0 : before / hop + 1;
    const Index end = std::min<Index>(frames(length), (range.end - 1 + window / 2) / hop + 1);
    return {first, std::max<Index>(end - first, 0)};
}

SampleRange StftShape::samplesUnder(Run frames) const {
    return {frames.first * hop - window / 2, (frames.end() - 1) * hop + window / 2};
}

Stft::Stft(StftShape shape, Taper taper) : shape_(shape), fft_(shape.window) {
    // Scaled by 2 / (its sum) so that magnitudes read as amplitudes.
    const float size = shape.window;
    const Vector phase = Vector::LinSpaced(shape.window, 0, size - 1) * (std::numbers::pi_v<float> / size);
    window_ = phase.array().sin();
    window_ =
        taper == Taper::Hann ? Vector(window_.cwiseAbs2() * (4 / size)) : window_ * (std::numbers::pi_v<float> / size);
}

Stft::Spectrum Stft::analyse(std::span<const float> signal, Samples centre) {
    const Overlap overlap(centre - shape_.window / 2, shape_.window, std::ssize(signal));
    if (std::cmp_less(overlap.count, shape_.window)) {
        std::ranges::fill(fft_.signal(), 0.0F);
    }
    kernels::multiply(fft_.signal().subspan(overlap.inWindow, overlap.count),
                      signal.subspan(overlap.inSignal, overlap.count),
                      {window_.data() + overlap.inWindow, overlap.count});
    fft_.forward();
    return fft_.spectrum();
}

void Stft::synthesize(Spectrum spectrum, std::span<float> out, Samples centre) {
    if (spectrum.data() != fft_.spectrum().data()) {
        std::ranges::copy(spectrum, fft_.spectrum().begin());
    }
    fft_.inverse();
    const Overlap overlap(centre - shape_.window / 2, shape_.window, std::ssize(out));
    kernels::multiplyAdd(out.subspan(overlap.inSignal, overlap.count),
                         fft_.signal().subspan(overlap.inWindow, overlap.count),
                         {window_.data() + overlap.inWindow, overlap.count});
}

std::vector<float> Stft::overlapGains(SampleRange range, Samples length) const {
    std::vector<float> gains(range.length());
    const Run frames = shape_.framesOver(range, length);
    for (Index frame = frames.first; frame < frames.end(); ++frame) {
        const Overlap overlap(frame * shape_.hop - shape_.window / 2 - range.begin, shape_.window, range.length());
        const kernels::In window(window_.data() + overlap.inWindow, overlap.count);
        kernels::multiplyAdd(std::span(gains).subspan(overlap.inSignal, overlap.count), window, window);
    }
    for (float& gain : gains) {
        gain = gain > 0 ? 1 / (gain * shape_.window) : 0;
    }
    return gains;
}

Vector signalOf(const Spectra& spectra, StftShape shape, Taper taper) {
    Stft stft(shape, taper);
    Vector signal = Vector::Zero((spectra.cols() - 1) * shape.hop);
    for (Index frame = 0; frame < spectra.cols(); ++frame) {
        stft.synthesize({&spectra(0, frame), static_cast<std::size_t>(spectra.rows())}, values(signal),
                        frame * shape.hop);
    }
    kernels::multiply(values(signal), values(signal), stft.overlapGains({0, signal.size()}, signal.size()));
    return signal;
}

Spectra spectraOf(const Vector& signal, StftShape shape, Taper taper) {
    Stft stft(shape, taper);
    Spectra spectra(shape.bins(), shape.frames(signal.size()));
    for (Index frame = 0; frame < spectra.cols(); ++frame) {
        std::ranges::copy(stft.analyse(values(signal), frame * shape.hop), &spectra(0, frame));
    }
    return spectra;
}

} // namespace unbraid
