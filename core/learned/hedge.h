// Like instruments share every cell, so the network cannot tell them apart, and takes all of them or none. Where it is
// that unsure, these lean toward a part of their sound.
#pragma once

#include "core/learned/answer.h"

namespace unbraid::learned {

/// Turns a `share` down, by at most half, where it holds much more of the song than the stem's example suggests.
/// `expected` is the example's power over the song's. It spares what notes, a start, a name or paint point at.
void keepToLevel(Matrix& share, float expected, const Heard& heard, const Cue& cue);

/// Lets the cue's sweeps count only by half.
void easeSweeps(Matrix& share, const Heard& heard, const Cue& cue);

} // namespace unbraid::learned
