// The plain-pointer core of gemm.h. It is compiled once an instruction set, so it stays clear of Eigen.
#pragma once

#include <cstddef>

namespace unbraid {

struct GemmOperands {
    std::ptrdiff_t rows;
    std::ptrdiff_t columns;
    std::ptrdiff_t depth;
    float* out;
    std::ptrdiff_t outStride;
    const float* a;
    std::ptrdiff_t aStride;
    const float* b;
    std::ptrdiff_t bRowStride;
    std::ptrdiff_t bColumnStride;
    bool accumulate;
    const float* soon; ///< A matrix of the shape of `out` to bring into the cache, or null.
    std::ptrdiff_t soonStride;
    const float* bias; ///< A column that is added to each of `out`, or null.
};

void gemmKernel(const GemmOperands& operands);

} // namespace unbraid
