// What rendering and drawing take for granted, checked for a project that comes from a file. Both throw Error.
#pragma once

#include "core/project/project.h"

namespace unbraid {

void checkFit(const Fit& fit, const Audio& song);

/// All but the fits and the shape of the tree, which Project checks.
void checkTree(std::span<const Stem> stems, std::span<const Split> splits, const Audio& song);

} // namespace unbraid
