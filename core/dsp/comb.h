// Fixed spectra on a grid's rows, and the fine scale of pitches that they are laid out on.
#pragma once

#include "core/base/notes.h"
#include "core/dsp/grid.h"

namespace unbraid::pitches {

/// Steps of 20 cents from the lowest B of a five-string bass to above a soprano's top.
inline constexpr int kPerSemitone = 5;
inline constexpr int kLowestNote = 23;
inline constexpr Index kCount = 73 * kPerSemitone;

inline double hertz(double index) {
    return hertzOfNote(kLowestNote + index / kPerSemitone);
}

inline double index(double hertz) {
    return (noteOfHertz(hertz) - kLowestNote) * kPerSemitone;
}

} // namespace unbraid::pitches

namespace unbraid {

/// The spectrum, as magnitude^power, of a tone whose overtone n has the magnitude n^-rolloff. Each overtone is the
/// window's main lobe, widened by `spread` times its frequency for a pitch that moves within the frame.
Vector harmonicComb(const Grid& grid, double fundamental, float rolloff, float power, double spread);

/// `count` overlapping bumps, evenly spaced in mels, that add up to 1 in every row.
Matrix melBands(const Grid& grid, Index count);

/// Maps between a grid's rows and bins that are evenly spaced in pitch, where a transposition is a shift.
struct LogFrequency {
    double lowest = 0;
    int binsPerOctave = 24;
    Matrix forward; ///< Bins by rows. Each row's content is shared out among the bins near it.
    Matrix back;    ///< Rows by bins. Rows outside the band take the nearest bin, so that masks reach them too.

    LogFrequency(const Grid& grid, int perOctave, double lowestHertz, double highestHertz);

    double hertz(double bin) const { return lowest * std::exp2(bin / binsPerOctave); }
};

} // namespace unbraid
