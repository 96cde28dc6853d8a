#include "core/math/kernels.h"

#include <algorithm>
#include <limits>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/math/kernels.cpp"
#include <hwy/foreach_target.h>
// The order matters: Highway's headers must follow foreach_target.h.
#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace unbraid::kernels::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, 16>;
using Vec = hn::Vec<Floats>;

constexpr Floats kFloats;
constexpr std::size_t kLanes = hn::MaxLanes(kFloats);

HWY_INLINE Vec all(float x) {
    return hn::Set(kFloats, x);
}

/// Loads a vector. Past the end of the span it reads ones, whose divergence from each other is zero.
HWY_INLINE Vec load(In from, std::size_t at) {
    if (HWY_LIKELY(at + kLanes <= from.size())) {
        return hn::LoadU(kFloats, from.data() + at);
    }
    HWY_ALIGN float padded[kLanes];
    hn::Store(all(1), kFloats, padded);
    std::copy(from.begin() + at, from.end(), padded);
    return hn::Load(kFloats, padded);
}

HWY_INLINE void store(Out to, std::size_t at, Vec x) {
    if (HWY_LIKELY(at + kLanes <= to.size())) {
        hn::StoreU(x, kFloats, to.data() + at);
        return;
    }
    HWY_ALIGN float padded[kLanes];
    hn::Store(x, kFloats, padded);
    std::copy_n(padded, to.size() - at, to.begin() + at);
}

HWY_INLINE Vec raise(Vec x, float exponent) {
    return hn::Exp(kFloats, hn::Min(all(exponent) * hn::Log(kFloats, x), all(80)));
}

void multiplyAll(Out out, In a, In b) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, load(a, i) * load(b, i));
    }
}

void multiplyAddAll(Out out, In a, In b) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, hn::MulAdd(load(a, i), load(b, i), load(out, i)));
    }
}

void addAll(Out out, In a) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, load(out, i) + load(a, i));
    }
}

void divideAll(Out out, In a, In b, float floor) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, load(a, i) / hn::Max(load(b, i), all(floor)));
    }
}

void powerAll(Out out, In a, float exponent) {
    const Vec least = all(std::numeric_limits<float>::min());
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        const Vec x = load(a, i);
        if (exponent == 0.5F) {
            store(out, i, hn::Sqrt(x));
        } else if (exponent == 1 || exponent == 2) {
            store(out, i, exponent == 1 ? x : x * x);
        } else {
            store(out, i, hn::IfThenZeroElse(x < least, raise(hn::Max(x, least), exponent)));
        }
    }
}

void logarithmAll(Out out, In a, float floor) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, hn::Log(kFloats, hn::Max(load(a, i), all(floor))));
    }
}

void addPowerAll(Out out, const float* pairs) {
    std::size_t i = 0;
    for (; i + kLanes <= out.size(); i += kLanes) {
        Vec real;
        Vec imaginary;
        hn::LoadInterleaved2(kFloats, pairs + 2 * i, real, imaginary);
        store(out, i, hn::MulAdd(real, real, hn::MulAdd(imaginary, imaginary, load(out, i))));
    }
    for (; i < out.size(); ++i) {
        out[i] += pairs[2 * i] * pairs[2 * i] + pairs[2 * i + 1] * pairs[2 * i + 1];
    }
}

HWY_INLINE Vec divergenceOf(Vec data, Vec model, float beta) {
    if (beta == 2) {
        return all(0.5F) * (data - model) * (data - model);
    }
    const Vec x = hn::Max(data, all(kFloor));
    const Vec y = hn::Max(model, all(kFloor));
    if (beta == 1) { // x ln(x/y) - x + y
        return hn::MulAdd(x, hn::Log(kFloats, x / y), y - x);
    }
    if (beta == 0) { // x/y - ln(x/y) - 1
        return (x / y - all(1)) - hn::Log(kFloats, x / y);
    }
    // (x^β + (β-1) y^β - β x y^(β-1)) / (β (β-1))
    return (raise(x, beta) + raise(y, beta - 1) * (all(beta - 1) * y - all(beta) * x)) / all(beta * (beta - 1));
}

double divergenceAll(In data, In model, float beta) {
    constexpr std::size_t kBatch = 64 * kLanes; // Short enough for single-precision sums.
    double total = 0;
    for (std::size_t first = 0; first < data.size(); first += kBatch) {
        Vec sum = all(0);
        for (std::size_t i = first; i < std::min(first + kBatch, data.size()); i += kLanes) {
            sum = sum + divergenceOf(load(data, i), load(model, i), beta);
        }
        total += hn::GetLane(hn::SumOfLanes(kFloats, sum));
    }
    return total;
}

void gradientPartsAll(Out negative, Out positive, In data, In model, float beta) {
    for (std::size_t i = 0; i < data.size(); i += kLanes) {
        const Vec x = hn::Max(load(data, i), all(kFloor));
        const Vec y = hn::Max(load(model, i), all(kFloor));
        const Vec inverse = all(1) / y;
        const Vec raised = beta == 0 ? inverse : beta == 2 ? y : raise(y, beta - 1);
        store(negative, i, x * inverse * raised);
        store(positive, i, raised);
    }
}

} // namespace
} // namespace unbraid::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace unbraid::kernels {

HWY_EXPORT(multiplyAll);
HWY_EXPORT(multiplyAddAll);
HWY_EXPORT(addAll);
HWY_EXPORT(divideAll);
HWY_EXPORT(powerAll);
HWY_EXPORT(logarithmAll);
HWY_EXPORT(addPowerAll);
HWY_EXPORT(divergenceAll);
HWY_EXPORT(gradientPartsAll);

void multiply(Out out, In a, In b) {
    HWY_DYNAMIC_DISPATCH(multiplyAll)(out, a, b);
}

void multiplyAdd(Out out, In a, In b) {
    HWY_DYNAMIC_DISPATCH(multiplyAddAll)(out, a, b);
}

void add(Out out, In a) {
    HWY_DYNAMIC_DISPATCH(addAll)(out, a);
}

void divide(Out out, In a, In b, float floor) {
    HWY_DYNAMIC_DISPATCH(divideAll)(out, a, b, floor);
}

void power(Out out, In a, float exponent) {
    HWY_DYNAMIC_DISPATCH(powerAll)(out, a, exponent);
}

void logarithm(Out out, In a, float floor) {
    HWY_DYNAMIC_DISPATCH(logarithmAll)(out, a, floor);
}

void addPower(Out out, std::span<const std::complex<float>> spectrum) {
    HWY_DYNAMIC_DISPATCH(addPowerAll)(out, reinterpret_cast<const float*>(spectrum.data()));
}

double divergence(In data, In model, float beta) {
    return HWY_DYNAMIC_DISPATCH(divergenceAll)(data, model, beta);
}

void gradientParts(Out negative, Out positive, In data, In model, float beta) {
    HWY_DYNAMIC_DISPATCH(gradientPartsAll)(negative, positive, data, model, beta);
}

} // namespace unbraid::kernels
#endif
