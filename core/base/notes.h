#pragma once

#include <cmath>

namespace unbraid {

/// Pitches are fractional MIDI notes: 69 is the A at 440 Hz, and a step of 1 is a semitone.
inline double hertzOfNote(double note) {
    return 440 * std::exp2((note - 69) / 12);
}

inline double noteOfHertz(double hertz) {
    return 69 + 12 * std::log2(hertz / 440);
}

} // namespace unbraid
