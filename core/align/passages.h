#pragma once

#include "core/align/passage.h"
#include "core/align/survey.h"

namespace unbraid::align {

/// Follows a take of `seconds` from where it is known to lie, through drift and pauses. With `trim`, the ends that do
/// not fit, such as talk, are left out; those beside a pause always are. Starts count from the map's first frame.
std::vector<Passage> passagesOf(std::span<const Mark> marks, const Lie& anchor, double step, double seconds, bool trim);

} // namespace unbraid::align
