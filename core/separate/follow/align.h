#pragma once

#include "core/separate/follow/follow.h"

namespace unbraid {

/// The delays, in seconds, that a guide may have.
inline constexpr double kEarliestGuide = -0.15;
inline constexpr double kLatestGuide = 0.45;

/// How a sung line lies on a song.
struct Alignment {
    double delay = 0;   ///< Seconds that it is late, on the whole.
    int semitones = 0;  ///< To add to it.
    float strength = 0; ///< The song's salience along it, above that of the pitches around.
    /// The strength of the best key that has other notes, as a fraction of this one's. It is near 1 if the line was
    /// sung along with chords, because it then fits each of their voices.
    float rivalry = 0;
};

/// Finds the one delay and transposition that best lay `sung`, which begins `start` seconds into the song, on the
/// song's salience.
Alignment alignLine(const PitchLine& sung, double start, const Matrix& salience, const Grid& grid);

/// Writes the line into `cues` for as long as it lasts, following the singer's drift around the alignment's delay.
void cueByLine(Cues& cues, const PitchLine& sung, double start, const Alignment& alignment, const Matrix& salience,
               const Grid& grid);

} // namespace unbraid
