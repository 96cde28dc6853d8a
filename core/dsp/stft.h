#pragma once

#include "core/base/audio.h"
#include "core/dsp/fft.h"
#include "core/math/matrix.h"

namespace unbraid {

/// Frame t is centred on sample t · hop. The window is even, and at least twice the hop.
struct StftShape {
    int window = 4096;
    int hop = 1024;

    /// A window that FFTW is quick at and that lasts about `seconds`, with a hop of a quarter.
    static StftShape lasting(double seconds, int rate);

    /// About 93 ms, which is 4096 samples at 44.1 kHz.
    static StftShape usual(int rate) { return lasting(0.093, rate); }

    int bins() const { return window / 2 + 1; }

    /// Enough frames for every sample to lie between two centres.
    Index frames(Samples length) const { return (length + hop - 1) / hop + 1; }

    /// The frames that overlap `range`, in a signal of `length` samples.
    Run framesOver(SampleRange range, Samples length) const;

    /// The samples that `frames` overlap. They may reach outside the signal.
    SampleRange samplesUnder(Run frames) const;

    bool operator==(const StftShape&) const = default;
};

/// A window's form. A sine leaks more, but spectra that were changed join well at a hop of half the window.
enum class Taper { Hann, Sine };

/// The short-time Fourier transform, a frame at a time. Use one a thread.
class Stft {
public:
    using Spectrum = std::span<const std::complex<float>>;

    explicit Stft(StftShape shape, Taper taper = Taper::Hann);

    StftShape shape() const { return shape_; }

    /// The spectrum around the sample `centre`, valid until the next call. Outside the signal is silence.
    /// A sine of amplitude 1 peaks at 1.
    Spectrum analyse(std::span<const float> signal, Samples centre);

    /// Overlap-adds a frame to `out` around the sample `centre`, as far as `out` reaches.
    void synthesize(Spectrum spectrum, std::span<float> out, Samples centre);

    /// What to multiply `range` by once all its frames are added, so that unchanged spectra give back the signal.
    std::vector<float> overlapGains(SampleRange range, Samples length) const;

private:
    StftShape shape_;
    Fft fft_;
    Vector window_;
};

/// Bins by frames.
using Spectra = Eigen::ArrayXXcf;

/// The signal from the first frame's centre to the last one's.
Vector signalOf(const Spectra& spectra, StftShape shape, Taper taper = Taper::Hann);

/// All its frames.
Spectra spectraOf(const Vector& signal, StftShape shape, Taper taper = Taper::Hann);

} // namespace unbraid
