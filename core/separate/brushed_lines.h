#pragma once

#include "core/base/task.h"
#include "core/separate/recipe.h"

namespace unbraid {

/// The recipe's paint, in which each stroke of the ordinary brush that follows a melody has become a harmonic stroke
/// along it. Strokes for the rest, or for a stem with other kinds of hint, correct a sound and stay as they are.
std::vector<Stroke> withBrushedLines(const Recipe& recipe, const Audio& audio, const Task& task);

} // namespace unbraid
