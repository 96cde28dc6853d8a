#pragma once

#include "core/dsp/grid.h"
#include "core/dsp/pitch_line.h"

namespace unbraid {

/// Follows the pitch of a voice or instrument that plays alone.
PitchLine trackPitch(const Audio& solo, const Task& task = {});

/// The same from its magnitudes, with a value a frame.
PitchLine trackPitch(const Matrix& magnitudes, const Grid& grid);

} // namespace unbraid
