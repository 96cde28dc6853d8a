// The network's part that mends a stem by copies: of its own sound, and of what lies over it. See
// training/copies/collate.py.
#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"
#include "core/math/matrix.h"

namespace unbraid::learned {

/// The rate of the signals that it learned on.
inline constexpr double kCollatingRate = 44100 / 4.0;

/// What to add to `part`, an estimate of one sound in `mix`, in the `wanted` samples. Copies are sought in all. Both
/// have a column for the mean of the channels, and may have one for half their difference.
Matrix correctionByCopies(const Matrix& mix, const Matrix& part, SampleRange wanted, const Task& task);

} // namespace unbraid::learned
