#pragma once

#include "core/math/random.h"

#include <vector>

namespace unbraid {

/// Weighted k-means on the columns of `points`: the best of several starts. No group is left empty while there are
/// enough points.
std::vector<int> kMeans(const Matrix& points, const Vector& weights, int count, Random& random);

} // namespace unbraid
