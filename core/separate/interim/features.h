// What the networks see: the planes of training/features.py.
#pragma once

#include "core/dsp/grid.h"
#include "core/dsp/pitch_line.h"
#include "core/separate/interim/layer.h"

namespace unbraid::interim {

/// The cells that the networks work on, for a song of any rate.
Grid bandGrid(const Audio& song);

/// The planes of some frames of `bands`. Frames past the grid's end are zero.
FeatureMap planesOf(const Audio& song, const PitchLine& line, const Grid& bands, Run frames);

} // namespace unbraid::interim
