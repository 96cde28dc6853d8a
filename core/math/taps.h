// A sparse matrix between the bands of a frame and the overtones of all pitches, which carries four channels at once.
#pragma once

#include "core/math/matrix.h"

#include <cstdint>

namespace unbraid {

inline constexpr Index kCarried = 4;

/// One band's part in one overtone of one pitch.
struct Tap {
    std::int32_t overtone; ///< Counted through all the pitches.
    std::int32_t band;
    float weight;
};

inline void addToOvertones(float* overtones, std::span<const Tap> taps, const float* bands) {
    for (const Tap& tap : taps) {
        Eigen::Vector4f::Map(overtones + kCarried * tap.overtone) +=
            tap.weight * Eigen::Vector4f::Map(bands + kCarried * tap.band);
    }
}

inline void addToBands(float* bands, std::span<const Tap> taps, const float* overtones) {
    for (const Tap& tap : taps) {
        Eigen::Vector4f::Map(bands + kCarried * tap.band) +=
            tap.weight * Eigen::Vector4f::Map(overtones + kCarried * tap.overtone);
    }
}

} // namespace unbraid
