// Matrix products on the best instruction set of the processor, on the calling thread. Eigen's own products are fixed
// at compile time to the baseline set, which is several times slower.
#pragma once

#include "core/math/matrix.h"

namespace unbraid {

/// A read-only matrix with any strides: a block, a transpose, or columns that overlap as in a convolution.
struct StridedView {
    const float* data;
    Index rows;
    Index columns;
    Index rowStride;
    Index columnStride;

    StridedView(const float* first, Index height, Index width, Index down, Index across)
        : data(first), rows(height), columns(width), rowStride(down), columnStride(across) {}

    template <class Derived>
    StridedView(const Eigen::DenseBase<Derived>& matrix)
        : StridedView(matrix.derived().data(), matrix.rows(), matrix.cols(), matrix.derived().rowStride(),
                      matrix.derived().colStride()) {}
};

/// out = a · b. It vectorizes down the columns of `a`, so it is fastest when `a` has a multiple of 16 rows.
void multiply(MatrixRef out, const ConstMatrixRef& a, const StridedView& b);

/// out = a · b. Meanwhile it brings `soon`, which has the shape of `out`, into the cache.
void multiplyAndFetch(MatrixRef out, const ConstMatrixRef& a, const StridedView& b, const ConstMatrixRef& soon);

/// out += a · b
void multiplyAdd(MatrixRef out, const ConstMatrixRef& a, const StridedView& b);

/// out = a · b + bias, or with `accumulate`, out += the same. The bias is added to each column, and `a` has some.
void multiplyWithBias(MatrixRef out, const ConstMatrixRef& a, const StridedView& b, const Vector& bias,
                      bool accumulate = false);

/// a · b as a new matrix, on all cores.
Matrix product(const ConstMatrixRef& a, const StridedView& b);

} // namespace unbraid
