#pragma once

#include "core/base/audio.h"

struct soxr;

namespace unbraid {

/// The same sound at another rate, with no delay.
Audio resample(const Audio& audio, int rate);

/// Resamples an endless stream of interleaved frames. It holds some back, but output 0 lines up with input 0.
class Resampler {
public:
    Resampler(int fromRate, int toRate, int channels);

    std::vector<float> process(std::vector<float> interleaved);

private:
    double ratio_;
    int channels_;
    std::unique_ptr<soxr, void (*)(soxr*)> handle_; ///< Null between equal rates, which leaves every bit as it is.
};

} // namespace unbraid
