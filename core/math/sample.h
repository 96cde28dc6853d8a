#pragma once

#include "core/math/matrix.h"

namespace unbraid {

/// At most `count` columns, evenly spread.
inline Matrix sampleColumns(const Matrix& matrix, Index count) {
    Matrix sample(matrix.rows(), std::min(count, matrix.cols()));
    for (Index column = 0; column < sample.cols(); ++column) {
        sample.col(column) = matrix.col(column * matrix.cols() / sample.cols());
    }
    return sample;
}

} // namespace unbraid
