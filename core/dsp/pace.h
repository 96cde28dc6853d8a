#pragma once

#include "core/base/audio.h"

#include <cmath>

namespace unbraid {

/// How fast and how high a sound is played. Each leaves the other as it is.
struct Pace {
    static constexpr double kSlowest = 0.25;
    static constexpr double kFastest = 1.5;
    static constexpr int kMostSemitones = 12;

    double speed = 1;
    double semitones = 0;

    bool plain() const { return *this == Pace(); }
    /// What turns sound at this pace back into the original.
    Pace inverse() const { return {1 / speed, -semitones}; }
    Samples lengthOf(Samples original) const { return std::llround(static_cast<double>(original) / speed); }

    bool operator==(const Pace&) const = default;
};

} // namespace unbraid
