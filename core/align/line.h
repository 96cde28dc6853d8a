// Lays a sung line on a song's pitch salience.
#pragma once

#include "core/dsp/comb.h"
#include "core/dsp/pitch_line.h"

namespace unbraid::align {

/// The delays, in seconds, that a take may have.
inline constexpr double kEarliestTake = -0.15;
inline constexpr double kLatestTake = 0.45;

/// How a sung line lies on a song.
struct LineMatch {
    double delay = 0;   ///< Seconds that it is late, on the whole.
    int semitones = 0;  ///< To add to it.
    float strength = 0; ///< The song's salience along it, above that of the pitches around.
    /// The strength of the best key that has other notes, as a fraction of this one's. It is near 1 if the line was
    /// sung along with chords, because it then fits each of their voices.
    float rivalry = 0;
    /// What matches are ranked by: the strength, less a little for an unusual delay. A riff also fits a beat later.
    float merit = 0;
};

/// Finds the one delay and transposition that best lay `sung`, which begins `start` seconds into the song, on the
/// song's salience.
LineMatch matchLine(const PitchLine& sung, double start, const Matrix& salience, const Grid& grid);

/// The song's frames that a take of `frames` frames covers.
Run framesUnder(double start, Index frames, const Grid& grid);

/// The MIDI key, or 0 in a rest, in each of the frames under the line. It follows the singer's drift around the delay.
Vector keysOnSong(const PitchLine& sung, double start, const LineMatch& match, const Matrix& salience,
                  const Grid& grid);

} // namespace unbraid::align
