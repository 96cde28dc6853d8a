#pragma once

#include "core/base/audio.h"

#include <QString>
#include <cmath>

namespace unbraid {

inline constexpr int kLowestRate = 8000;
inline constexpr int kHighestRate = 192000;
inline constexpr int kMostChannels = 8;
/// Over all channels: more than two hours of stereo at the highest rate, and nine at 44.1 kHz.
inline constexpr Samples kMostSamples = 3'000'000'000;

inline bool isValidSample(float x) {
    // Far above floats that were saved on a 32-bit integer scale, and far below where their squares overflow.
    return std::abs(x) <= 1e10F;
}

/// Throws Error, saying what would fit, if such audio is past the limits.
void checkAudioSize(int rate, int channels, Samples length);

/// Such as "3:07.5" or "2:10:00".
QString durationText(double seconds);

} // namespace unbraid
