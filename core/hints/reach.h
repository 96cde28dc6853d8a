// How far hints reach. A hint teaches the whole song, unless it is told to stay where it is, or the stem has a start,
// whose good work is kept.
#pragma once

#include "core/hints/hints.h"
#include "core/math/matrix.h"

namespace unbraid {

bool hasStart(const Hints& hints, StemId stem);

/// The hints without the takes and strokes that, for this stem, count only where they lie.
Hints farReaching(const Hints& hints, StemId stem);

/// For each of `seconds`, 1 under those takes and strokes, falling to 0 within a second of them.
Vector localCover(const Hints& hints, StemId stem, const Eigen::ArrayXd& seconds);

} // namespace unbraid
