#pragma once

#include "core/base/audio.h"

#include <cmath>
#include <numbers>

namespace unbraid::test {

/// A different rising tone in each channel, so that a shift or a swap ruins any comparison. The fourth stays low,
/// because lossy encoders keep only the bass of a surround's LFE.
inline Audio sweeps(int rate, int channels, double seconds = 1.003) {
    Audio audio(rate, channels, std::llround(seconds * rate));
    for (int c = 0; c < channels; ++c) {
        const double hertz = c == 3 ? 50 : 300 + 170 * c;
        float* out = audio.channel(c).data();
        for (Samples n = 0, length = audio.length(); n < length; ++n) {
            const double t = static_cast<double>(n) / rate;
            out[n] = 0.4 * std::sin(2 * std::numbers::pi * hertz * t * (1 + 0.2 * t / seconds));
        }
    }
    return audio;
}

} // namespace unbraid::test
