// A retouch is a complex value for each low bin of each frame, in two bytes.
#pragma once

#include "core/separate/factors.h"

namespace unbraid {

Retouch retouchOf(StemId stem, const Spectra& additions, bool side = false);

/// What it adds to one frame.
Eigen::ArrayXcf additionsAt(const Retouch& retouch, Index frame);

} // namespace unbraid
