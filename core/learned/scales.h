// The frames, bands and pitches that the network works on, whatever the song's rate. See training/features.py.
#pragma once

#include "core/dsp/grid.h"
#include "core/math/taps.h"

namespace unbraid::learned {

inline constexpr int kRate = 44100;
inline constexpr StftShape kShape{4096, 1024};
inline constexpr double kFrameSeconds = static_cast<double>(kShape.hop) / kRate;
/// Frames to a step of the coarsest maps. The network takes runs that begin and end on a step.
inline constexpr Index kStride = 4;

inline constexpr Index kBands = 320;

inline constexpr int kLowestKey = 24; ///< A MIDI note.
inline constexpr Index kKeys = 72;
inline constexpr Index kStepsPerKey = 3;
inline constexpr Index kPitches = kKeys * kStepsPerKey;

inline double keyOfPitch(double pitch) {
    return kLowestKey + (pitch - 1) / kStepsPerKey;
}

/// The bands as the rows of a grid. They stop short of the Nyquist bin, so that every bin has one above it.
Grid bandGrid(Index frames);

inline constexpr Index kOvertones = 12;
const std::vector<Tap>& overtoneTaps();

/// Bands by pitches: how near each band lies to an overtone of each pitch, from 0 to 1.
const Matrix& overtoneCombs();

/// Marks a note in a column of pitches, as a cue's notes are marked.
void markNote(std::span<float> pitches, double key);

} // namespace unbraid::learned
