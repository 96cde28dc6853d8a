// What the networks see: the planes of training/features.py.
#pragma once

#include "core/dsp/grid.h"
#include "core/dsp/pitch_line.h"
#include "core/learned/layer.h"

namespace unbraid::learned {

/// The cells that the networks work on, for a song of any rate.
Grid bandGrid(const Audio& song);

/// The planes of some frames of `bands`. Frames past the grid's end are zero.
FeatureMap planesOf(const Audio& song, const PitchLine& line, const Grid& bands, Run frames);

} // namespace unbraid::learned
