// The network's last part, which mends the waveform of a stem that plays one line. See training/refine.py.
#pragma once

#include "core/base/task.h"
#include "core/math/matrix.h"

namespace unbraid::learned {

/// The rate of the signals that it learned on.
inline constexpr double kRefiningRate = 44100 / 8.0;

/// What to add to `part`, a masked estimate of one line in `mix`. `line` has a pitch in turns a sample, or 0 in a rest,
/// for every `spacing` samples.
Vector correctionOfLine(const Vector& mix, const Vector& part, const Vector& line, Index spacing, const Task& task);

} // namespace unbraid::learned
