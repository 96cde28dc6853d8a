#include "core/math/gemm.h"

#include "core/math/gemm_kernel.h"
#include "core/math/parallel.h"

namespace unbraid {
namespace {

void runKernel(MatrixRef& out, const ConstMatrixRef& a, const StridedView& b, bool accumulate,
               const ConstMatrixRef* soon = nullptr, const float* bias = nullptr) {
    eigen_assert(out.rows() == a.rows() && a.cols() == b.rows && out.cols() == b.columns);
    if (a.cols() == 0 && !accumulate) {
        out.setZero();
    }
    gemmKernel({.rows = out.rows(),
                .columns = out.cols(),
                .depth = a.cols(),
                .out = out.data(),
                .outStride = out.outerStride(),
                .a = a.data(),
                .aStride = a.outerStride(),
                .b = b.data,
                .bRowStride = b.rowStride,
                .bColumnStride = b.columnStride,
                .accumulate = accumulate,
                .soon = soon ? soon->data() : nullptr,
                .soonStride = soon ? soon->outerStride() : 0,
                .bias = bias});
}

} // namespace

void multiply(MatrixRef out, const ConstMatrixRef& a, const StridedView& b) {
    runKernel(out, a, b, false);
}

void multiplyAndFetch(MatrixRef out, const ConstMatrixRef& a, const StridedView& b, const ConstMatrixRef& soon) {
    runKernel(out, a, b, false, &soon);
}

void multiplyAdd(MatrixRef out, const ConstMatrixRef& a, const StridedView& b) {
    runKernel(out, a, b, true);
}

void multiplyWithBias(MatrixRef out, const ConstMatrixRef& a, const StridedView& b, const Vector& bias,
                      bool accumulate) {
    runKernel(out, a, b, accumulate, nullptr, bias.data());
}

Matrix product(const ConstMatrixRef& a, const StridedView& b) {
    Matrix out = largeMatrix(a.rows(), b.columns);
    parallelRuns(b.columns, 192, [&](Run run) {
        multiply(out.middleCols(run.first, run.count), a,
                 {b.data + run.first * b.columnStride, b.rows, run.count, b.rowStride, b.columnStride});
    });
    return out;
}

} // namespace unbraid
