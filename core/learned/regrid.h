// From the network's bands and frames to those of a factorization.
#pragma once

#include "core/dsp/pitch_line.h"
#include "core/learned/hearing.h"

namespace unbraid::learned {

/// A value a band and frame of `hearing` as a value a cell of `grid`, which may have any rate, shape and rows.
Matrix onGrid(const Matrix& byBand, const Hearing& hearing, const Grid& grid);

/// A line that begins at the hearing's first frame, with a value for each frame of `grid`.
PitchLine onGrid(const PitchLine& line, const Hearing& hearing, const Grid& grid);

} // namespace unbraid::learned
