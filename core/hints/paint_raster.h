#pragma once

#include "core/hints/stroke.h"
#include "core/math/matrix.h"

namespace unbraid {

inline constexpr float kSweeping = 8; ///< An area that is so many times the size of a stroke is not aimed at it.

/// Of the rectangle around a stroke that has points, in seconds times octaves.
float sizeOf(const Stroke& stroke);

/// How much paint each of `stems` has, from 0 to 1, with a row for each of `hertz` and a column for each of `seconds`.
/// Both must rise. Strokes have soft edges. A stem with no paint there gets an empty matrix.
/// Later strokes cover earlier ones, but a box or lasso goes around those that are far smaller, unless it is a time
/// range.
std::vector<Matrix> rasterizePaint(std::span<const Stroke> paint, std::span<const StemId> stems,
                                   std::span<const double> seconds, std::span<const double> hertz);

} // namespace unbraid
