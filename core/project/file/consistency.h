// What rendering and drawing take for granted, checked for a project that comes from a file. All throw Error.
#pragma once

#include "core/project/project.h"

namespace unbraid {

void checkFit(const Fit& fit, const Audio& song);

void checkMarkers(std::span<const Marker> markers);

/// All but the fits, the markers and the shape of the tree, which Project checks.
void checkTree(std::span<const Stem> stems, std::span<const Split> splits, const Audio& song);

} // namespace unbraid
