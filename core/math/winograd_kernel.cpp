#include "core/math/winograd_kernel.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/math/winograd_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace unbraid::winograd::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
using Vec = hn::Vec<Floats>;

/// factor a + b
HWY_INLINE Vec scaledSum(float factor, Vec a, Vec b) {
    return hn::MulAdd(hn::Set(Floats(), factor), a, b);
}

HWY_INLINE void spread(const Vec* x, Vec* y) {
    const Vec even = scaledSum(-4, x[2], x[4]);
    const Vec odd = scaledSum(-4, x[1], x[3]);
    y[0] = scaledSum(4, x[0], even - x[2]);
    y[1] = even + odd;
    y[2] = even - odd;
    y[3] = scaledSum(2, x[3] - x[1], x[4] - x[2]);
    y[4] = scaledSum(-2, x[3] - x[1], x[4] - x[2]);
    y[5] = scaledSum(-4, x[3], x[5] - odd);
}

HWY_INLINE void collect(const Vec* x, Vec* y) {
    y[0] = x[0] + (x[1] + x[2]) + (x[3] + x[4]);
    y[1] = scaledSum(2, x[3] - x[4], x[1] - x[2]);
    y[2] = scaledSum(4, x[3] + x[4], x[1] + x[2]);
    y[3] = scaledSum(8, x[3] - x[4], x[1] - x[2]) + x[5];
}

HWY_INLINE void expand(const Vec* x, Vec* y) {
    const Vec even = scaledSum(4, x[2], x[0]);
    const Vec halfOdd = scaledSum(4, x[3], x[1]);
    y[0] = x[0];
    y[1] = (x[0] + x[2]) + (x[1] + x[3]);
    y[2] = (x[0] + x[2]) - (x[1] + x[3]);
    y[3] = scaledSum(2, halfOdd, even);
    y[4] = scaledSum(-2, halfOdd, even);
    y[5] = x[3];
}

template <int Reads, int Writes, void (*Apply)(const Vec*, Vec*)>
void transformEach(const Lines& given) {
    const Floats d;
    const Lines lines = given; // The stores could alias what is behind a reference.
    const Vec least = hn::Set(d, lines.least);
    for (std::ptrdiff_t n = 0; n < lines.repeats; ++n) {
        for (std::ptrdiff_t at = 0; at < lines.length; at += hn::MaxLanes(d)) {
            Vec x[Reads];
            Vec y[Writes];
#pragma GCC unroll 6
            for (int i = 0; i < Reads; ++i) {
                x[i] = hn::Max(hn::LoadU(d, lines.from[i] + n * lines.fromStep + at), least);
            }
            Apply(x, y);
#pragma GCC unroll 6
            for (int i = 0; i < Writes; ++i) {
                hn::StoreU(y[i], d, lines.to[i] + n * lines.toStep + at);
            }
        }
    }
}

void transformAll(Transform transform, const Lines& lines) {
    if (transform == Transform::Spread) {
        transformEach<6, 6, spread>(lines);
    } else if (transform == Transform::Collect) {
        transformEach<6, 4, collect>(lines);
    } else {
        transformEach<4, 6, expand>(lines);
    }
}

} // namespace
} // namespace unbraid::winograd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace unbraid::winograd {

HWY_EXPORT(transformAll);

void transformLines(Transform transform, const Lines& lines) {
    HWY_DYNAMIC_DISPATCH(transformAll)(transform, lines);
}

} // namespace unbraid::winograd
#endif
