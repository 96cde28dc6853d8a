// What a stroke's size says about how exactly it is meant.
#pragma once

#include "core/hints/hints.h"

namespace unbraid {

/// Whether it is so small that it is meant for one sound. A harmonic stroke is not, as other sounds share its
/// overtones.
bool isAimed(const Stroke& stroke);

/// Other stems' areas that enclose a stroke of this one, and are far larger than all its strokes together. They mean
/// "mostly not this", since the user has shown that it plays there. Only a stem with nothing but paint has any.
std::vector<Stroke> sweepsAgainst(const Hints& own, StemId stem);

} // namespace unbraid
