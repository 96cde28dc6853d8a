// A song and a take in the form in which one is looked for in the other.
#pragma once

#include "core/base/audio.h"
#include "core/math/matrix.h"

namespace unbraid::align {

inline constexpr Index kPitchesPerKey = 3;

/// A stretch of a song. Each map has a row a frame, a mean of 0 and a spread of about 1.
struct Landscape {
    double start = 0; ///< Of the first frame, in seconds.
    double step = 0;
    std::vector<Matrix> notes;  ///< For each kind of part, a column a pitch: see `reliefOf`.
    std::vector<Matrix> onsets; ///< For the same parts and then the drums, one column.
};

/// From pitches by frames of how likely each note is, to frames by pitches of how far it stands out from the pitches
/// beside it and from the seconds around. A key or a drone, which would fit any take, then counts for nothing.
Matrix reliefOf(const Matrix& likelihoods, double step);

/// Scales the frames so that every few seconds have a spread of 1, and so that chance is as strong everywhere.
Matrix evened(Matrix map, double step);

/// One thing that a take has in one of its frames: a note, or a rise in level.
struct Mark {
    Index frame = 0;
    Index column = 0; ///< Of a map. It may lie outside.
    float weight = 1;
};

/// A take, at the landscape's pace.
struct Sketch {
    double seconds = 0;
    std::vector<Mark> notes;  ///< In the order of their frames.
    std::vector<Mark> onsets; ///< One a frame.
};

/// The mean of the columns within `reach` of each.
Matrix runningMean(const Matrix& map, Index reach);

} // namespace unbraid::align
