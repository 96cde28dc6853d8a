#pragma once

#include "core/math/matrix.h"

namespace unbraid {

/// Each value becomes the largest within `reach` rows of it.
inline Matrix widened(const Matrix& map, Index reach) {
    Matrix wide = map;
    for (Index shift = 1; shift <= std::min(reach, map.rows()); ++shift) {
        const Index rows = map.rows() - shift;
        wide.topRows(rows) = wide.topRows(rows).cwiseMax(map.bottomRows(rows));
        wide.bottomRows(rows) = wide.bottomRows(rows).cwiseMax(map.topRows(rows));
    }
    return wide;
}

} // namespace unbraid
