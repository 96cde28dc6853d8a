// Made-up pieces that are long and varied enough to be told apart.
#pragma once

#include "core/base/audio.h"

#include <cstdint>

namespace unbraid::test {

inline constexpr double kQuaver = 0.25;

/// A key for each quaver, in C major within an octave of `lowest`, with notes of several lengths and some rests.
std::vector<double> madeUpTune(double seconds, std::uint64_t seed, int lowest = 64);

std::vector<double> transposed(std::vector<double> keys, double semitones);

/// A tune as someone hums it: dull, at another pitch, and a little flat.
Audio hummed(const std::vector<double>& keys, double semitones = -12);

/// Two lower voices and some noise, to go with a tune.
Audio backing(double seconds, std::uint64_t seed);

/// A chord a bar, in C or that many semitones higher, with a drum on every beat.
Audio cadences(double beatSeconds, int metre, int bars, bool minor, double semitones = 0);

/// Ten strokes in three seconds.
Audio snare();

Audio between(const Audio& audio, double begin, double end);
Audio joined(const std::vector<Audio>& pieces);
Audio scaled(const Audio& audio, float gain);

} // namespace unbraid::test
