// A panel of `a`, a few vectors tall, is copied into the first-level cache. Each group of columns of `b` then passes
// over it while its block of sums stays in registers.
#include "core/math/gemm_kernel.h"

#include <algorithm>
#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/math/gemm_kernel.cpp"
#include <hwy/cache_control.h>
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace unbraid::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Size = std::ptrdiff_t;
using Floats = hn::CappedTag<float, 16>;

constexpr Size kLanes = hn::MaxLanes(Floats());
constexpr int kMaxVectors = kLanes == 16 ? 4 : 2; // With kGroup, fills the 32 or 16 registers.
constexpr int kGroup = 6;
constexpr Size kDepth = 128;

/// The register block: Vectors × Columns sums over one panel. Inlined, it would run out of address registers.
/// When `Filling`, it reads `a` itself and leaves it in the panel, so that the copy hides behind the arithmetic.
template <int Vectors, int Columns, bool Filling = false>
HWY_NOINLINE void multiplyBlock(float* panel, const GemmOperands& op, const float* b, float* out, Size stride) {
    const Floats d;
    hn::Vec<Floats> sums[Columns][Vectors];
#pragma GCC unroll 8
    for (int j = 0; j < Columns; ++j) {
#pragma GCC unroll 4
        for (int i = 0; i < Vectors; ++i) {
            sums[j][i] = op.accumulate ? hn::LoadU(d, out + j * stride + i * kLanes) : hn::Zero(d);
        }
    }
    if (op.bias) {
#pragma GCC unroll 8
        for (int j = 0; j < Columns; ++j) {
#pragma GCC unroll 4
            for (int i = 0; i < Vectors; ++i) {
                sums[j][i] += hn::LoadU(d, op.bias + i * kLanes);
            }
        }
    }
    const Size across = op.bColumnStride;
    const Size down = op.bRowStride;
    const float* a = op.a;
    const Size along = op.aStride;
#pragma GCC unroll 2
    for (Size k = op.depth; k > 0; --k, panel += Vectors * kLanes, b += down) {
        hn::Vec<Floats> column[Vectors];
#pragma GCC unroll 4
        for (int i = 0; i < Vectors; ++i) {
            if constexpr (Filling) {
                column[i] = hn::LoadU(d, a + i * kLanes);
                hn::Store(column[i], d, panel + i * kLanes);
            } else {
                column[i] = hn::Load(d, panel + i * kLanes);
            }
        }
        a += along;
#pragma GCC unroll 8
        for (int j = 0; j < Columns; ++j) {
            const auto factor = hn::Set(d, b[j * across]);
#pragma GCC unroll 4
            for (int i = 0; i < Vectors; ++i) {
                sums[j][i] = hn::MulAdd(column[i], factor, sums[j][i]);
            }
        }
    }
#pragma GCC unroll 8
    for (int j = 0; j < Columns; ++j) {
#pragma GCC unroll 4
        for (int i = 0; i < Vectors; ++i) {
            hn::StoreU(sums[j][i], d, out + j * stride + i * kLanes);
        }
    }
}

/// Asks for a block of cells, which then arrives behind the arithmetic.
template <int Vectors, int Columns>
HWY_INLINE void prefetchBlock(const float* block, Size stride) {
    constexpr Size kFloatsInLine = 16;
    for (int j = 0; j < Columns; ++j) {
        for (Size i = 0; i < Vectors * kLanes; i += kFloatsInLine) {
            hwy::Prefetch(block + j * stride + i);
        }
    }
}

/// Works through the columns from `first` on in groups, and returns the first one left over.
template <int Vectors, int Columns>
Size multiplyGroups(float* panel, const GemmOperands& op, Size first) {
    constexpr Size kHeight = Vectors * kLanes;
    for (; first + Columns <= op.columns; first += Columns) {
        const float* b = op.b + first * op.bColumnStride;
        float* out = op.out + first * op.outStride;
        if (op.rows == kHeight) {
            if (op.soon) {
                prefetchBlock<Vectors, Columns>(op.soon + first * op.soonStride, op.soonStride);
            }
            multiplyBlock<Vectors, Columns>(panel, op, b, out, op.outStride);
            continue;
        }
        // The last rows do not fill a vector, so they go through a padded copy.
        HWY_ALIGN float padded[Columns * kHeight] = {};
        for (int j = 0; j < Columns && op.accumulate; ++j) {
            std::copy_n(out + j * op.outStride, op.rows, padded + j * kHeight);
        }
        multiplyBlock<Vectors, Columns>(panel, op, b, padded, kHeight);
        for (int j = 0; j < Columns; ++j) {
            std::copy_n(padded + j * kHeight, op.rows, out + j * op.outStride);
        }
    }
    return first;
}

/// Handles operands at most Vectors vectors tall and kDepth deep.
template <int Vectors>
void multiplyPanel(const GemmOperands& op) {
    constexpr Size kHeight = Vectors * kLanes;
    if constexpr (Vectors > 1) {
        if (op.rows <= kHeight - kLanes) {
            multiplyPanel<Vectors - 1>(op);
            return;
        }
    }
    const Floats d;
    HWY_ALIGN float panel[kDepth * kHeight];
    const bool filling = op.rows == kHeight && op.columns >= kGroup;
    if (filling) {
        multiplyBlock<Vectors, kGroup, true>(panel, op, op.b, op.out, op.outStride);
    }
    for (Size k = 0; !filling && k < op.depth; ++k) {
        const float* from = op.a + k * op.aStride;
        float* to = panel + k * kHeight;
        if (op.rows == kHeight) {
#pragma GCC unroll 4
            for (int i = 0; i < Vectors; ++i) {
                hn::Store(hn::LoadU(d, from + i * kLanes), d, to + i * kLanes);
            }
        } else {
            hn::Store(hn::Zero(d), d, to + kHeight - kLanes);
            std::copy_n(from, op.rows, to);
        }
    }
    const Size done = multiplyGroups<Vectors, kGroup>(panel, op, filling ? kGroup : 0);
    multiplyGroups<Vectors, 1>(panel, op, multiplyGroups<Vectors, 2>(panel, op, done));
}

void gemm(const GemmOperands& whole) {
    const Size slices = std::max<Size>((whole.depth + kDepth - 1) / kDepth, 1);
    const Size depth = (whole.depth + slices - 1) / slices;
    for (Size k = 0; k < whole.depth; k += depth) {
        for (Size row = 0; row < whole.rows;) {
            // Panels of like height: six vectors go faster as 3 + 3 than as 4 + 2.
            const Size vectors = (whole.rows - row + kLanes - 1) / kLanes;
            const Size panels = (vectors + kMaxVectors - 1) / kMaxVectors;
            GemmOperands part = whole;
            part.rows = std::min(whole.rows - row, (vectors + panels - 1) / panels * kLanes);
            part.depth = std::min(whole.depth - k, depth);
            part.out += row;
            part.a += row + k * whole.aStride;
            part.b += k * whole.bRowStride;
            part.accumulate = whole.accumulate || k > 0;
            part.soon = whole.soon && k == 0 ? whole.soon + row : nullptr;
            std::array<float, kMaxVectors * kLanes> bias{}; // In whole vectors.
            part.bias = whole.bias && k == 0 ? bias.data() : nullptr;
            if (part.bias) {
                std::copy_n(whole.bias + row, part.rows, bias.begin());
            }
            multiplyPanel<kMaxVectors>(part);
            row += part.rows;
        }
    }
}

} // namespace
} // namespace unbraid::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace unbraid {

HWY_EXPORT(gemm);

void gemmKernel(const GemmOperands& operands) {
    HWY_DYNAMIC_DISPATCH(gemm)(operands);
}

} // namespace unbraid
#endif
