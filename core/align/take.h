#pragma once

#include "core/dsp/grid.h"
#include "core/dsp/pitch_line.h"

namespace unbraid::align {

/// About five minutes. Maps of longer recordings are made a piece at a time, which bounds their memory.
inline constexpr Index kFramesAtOnce = 13000;

/// What is known of a recording that was sung or played along with a song, with a value a frame.
struct Take {
    Audio sound; ///< In mono, without what leaked in.
    PitchLine line;
    Vector onsets;   ///< See `onsetsOf`.
    Vector loudness; ///< From 0 to 1, where 1 is as loud as its loud frames.

    /// Takes out what leaked in from `song`, in which it begins at about `start` seconds. The frames are those of an
    /// STFT of `shape` at `rate`.
    Take(const Audio& recorded, const Audio& song, double start, int rate, StftShape shape, const Task& task);

    /// Some of its frames, without their sound.
    Take part(Run frames) const;

    double pitchedSeconds() const;
    double soundingSeconds() const;
    /// Whether enough of it has pitch for its notes to lead.
    bool pitched() const;

private:
    Take() = default;
};

/// How much the sound rises in each frame, with its mean taken off and its length at 1.
Vector onsetsOf(const Matrix& magnitudes, const Grid& grid);

} // namespace unbraid::align
