// The learned prior: a small network's guess at how much of each moment and frequency belongs to a part.
#pragma once

#include "core/dsp/grid.h"
#include "core/dsp/pitch_line.h"

namespace unbraid::interim {

/// Shares from 0 to 1 in the cells of a grid. What is left of 1 belongs to the other instruments.
struct PartShares {
    Matrix vocals;
    Matrix drums;
    Matrix bass;
};

/// The shares of the usual parts of `song`, interpolated onto `grid`, which may have any rate, shape and rows.
PartShares guessParts(const Audio& song, const Grid& grid, const Task& task = {});

/// The share of the part whose fundamental follows `line`, likewise.
Matrix guessLine(const Audio& song, const PitchLine& line, const Grid& grid, const Task& task = {});

} // namespace unbraid::interim
