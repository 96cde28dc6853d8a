#pragma once

#include "core/dsp/grid.h"

namespace unbraid {

/// The share of each cell that is steady sound and not a stroke, by FitzGerald's two median filters: one along time
/// keeps tones, and one along frequency keeps strokes.
Matrix steadyShare(const Matrix& magnitudes, const Grid& grid, const Task& task = {});

} // namespace unbraid
