#include "core/math/kernels.h"

#include <algorithm>
#include <array>
#include <limits>
#include <numbers>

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
constexpr float kLeastNormal = std::numeric_limits<float>::min();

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

/// ln x for a normal x > 0, to 3 parts in 10⁷. Highway's own divides, and would take a tenth of a KL iteration.
HWY_INLINE Vec logOf(Vec x) {
    // x = 2^e (1 + f) with 1 + f between √½ and √2, and ln(1 + f) = f + f² Q(f) for a least-squares polynomial Q.
    constexpr std::array kQ = {-0.100085615F, 0.161687737F, -0.172635399F, 0.199090541F,
                               -0.249694977F, 0.333346262F, -0.500003673F};
    const hn::RebindToSigned<Floats> integers;
    const auto bits = hn::BitCast(integers, x);
    const auto e = hn::ShiftRight<23>(bits - hn::BitCast(integers, all(std::numbers::sqrt2_v<float> / 2)));
    const Vec f = hn::BitCast(kFloats, bits - hn::ShiftLeft<23>(e)) - all(1);
    Vec q = all(kQ[0]);
#pragma GCC unroll 8
    for (std::size_t i = 1; i < kQ.size(); ++i) {
        q = hn::MulAdd(q, f, all(kQ[i]));
    }
    return hn::MulAdd(hn::ConvertTo(kFloats, e), all(std::numbers::ln2_v<float>), hn::MulAdd(f * f, q, f));
}

HWY_INLINE Vec raise(Vec x, float exponent) {
    return hn::Exp(kFloats, hn::Min(all(exponent) * logOf(x), all(80)));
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

void atLeastAll(Out out, In a, float least) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, hn::Max(load(a, i), all(least)));
    }
}

void wherePositiveAll(Out out, In a, In b) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, hn::IfThenElseZero(load(b, i) > all(0), load(a, i)));
    }
}

void divideAll(Out out, In a, In b, float floor) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, load(a, i) / hn::Max(load(b, i), all(floor)));
    }
}

void addQuotientAll(Out out, In a, In b, In c) {
    for (std::size_t i = 0; i < out.size(); i += kLanes) {
        store(out, i, load(a, i) + load(b, i) / hn::Max(load(c, i), all(kFloor)));
    }
}

void powerAll(Out out, In a, float exponent) {
    const Vec least = all(kLeastNormal);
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
        store(out, i, logOf(hn::Max(load(a, i), all(floor))));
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

/// The divergence of a vector of cells, and the two parts of its gradient. What a caller leaves unread is not computed.
struct Comparison {
    Vec cost;
    Vec negative;
    Vec positive;
};

HWY_INLINE Comparison compareVectors(Vec data, Vec model, float beta) {
    const Vec x = hn::Max(data, all(kFloor));
    const Vec y = hn::Max(model, all(kFloor));
    if (beta == 2) {
        return {all(0.5F) * (data - model) * (data - model), x, y};
    }
    if (beta == 1) { // x ln(x/y) - x + y. Silent data counts as it is.
        const Vec ratio = data / y;
        return {hn::MulAdd(data, logOf(hn::Max(ratio, all(kLeastNormal))), model - data), ratio, all(1)};
    }
    const Vec inverse = all(1) / y;
    if (beta == 0) { // x/y - ln(x/y) - 1
        return {(x * inverse - all(1)) - logOf(x * inverse), x * inverse * inverse, inverse};
    }
    // (x^β + (β-1) y^β - β x y^(β-1)) / (β (β-1))
    const Vec raised = raise(y, beta - 1);
    const Vec cost = (raise(x, beta) + raised * (all(beta - 1) * y - all(beta) * x)) / all(beta * (beta - 1));
    return {cost, x * inverse * raised, raised};
}

/// Compares `count` cells, at most a vector, and writes the gradient's parts where they have room.
HWY_INLINE Vec compareAt(Out negative, Out positive, In data, In model, float beta, std::size_t at, std::size_t count) {
    const Comparison parts = compareVectors(load(data.subspan(at, count), 0), load(model.subspan(at, count), 0), beta);
    if (!negative.empty()) {
        store(negative.subspan(at, count), 0, parts.negative);
    }
    if (!positive.empty()) {
        store(positive.subspan(at, count), 0, parts.positive);
    }
    return parts.cost;
}

HWY_INLINE double compareSpans(Out negative, Out positive, In data, In model, float beta, bool costed) {
    constexpr std::size_t kBatch = 64 * kLanes; // Short enough for single-precision sums.
    double total = 0;
    for (std::size_t at = 0; at < data.size();) {
        const std::size_t end = std::min(at + kBatch, data.size());
        Vec sum = all(0);
        for (; at + kLanes <= end; at += kLanes) {
            sum = sum + compareAt(negative, positive, data, model, beta, at, kLanes);
        }
        if (at < end) {
            sum = sum + compareAt(negative, positive, data, model, beta, at, end - at);
            at = end;
        }
        total += costed ? hn::GetLane(hn::SumOfLanes(kFloats, sum)) : 0;
    }
    return total;
}

// The usual cases get loops of their own, with no branch and with their constants in registers.
double compareAll(Out negative, Out positive, In data, In model, float beta, bool costed) {
    if (beta == 1) {
        return costed ? compareSpans(negative, {}, data, model, 1, true)
                      : compareSpans(negative, {}, data, model, 1, false);
    }
    if (beta == 0) {
        return costed ? compareSpans(negative, positive, data, model, 0, true)
                      : compareSpans(negative, positive, data, model, 0, false);
    }
    return compareSpans(negative, positive, data, model, beta, costed);
}

} // namespace
} // namespace unbraid::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace unbraid::kernels {

HWY_EXPORT(multiplyAll);
HWY_EXPORT(multiplyAddAll);
HWY_EXPORT(addAll);
HWY_EXPORT(atLeastAll);
HWY_EXPORT(wherePositiveAll);
HWY_EXPORT(divideAll);
HWY_EXPORT(addQuotientAll);
HWY_EXPORT(powerAll);
HWY_EXPORT(logarithmAll);
HWY_EXPORT(addPowerAll);
HWY_EXPORT(compareAll);

void multiply(Out out, In a, In b) {
    HWY_DYNAMIC_DISPATCH(multiplyAll)(out, a, b);
}

void multiplyAdd(Out out, In a, In b) {
    HWY_DYNAMIC_DISPATCH(multiplyAddAll)(out, a, b);
}

void add(Out out, In a) {
    HWY_DYNAMIC_DISPATCH(addAll)(out, a);
}

void atLeast(Out out, In a, float least) {
    HWY_DYNAMIC_DISPATCH(atLeastAll)(out, a, least);
}

void wherePositive(Out out, In a, In b) {
    HWY_DYNAMIC_DISPATCH(wherePositiveAll)(out, a, b);
}

void divide(Out out, In a, In b, float floor) {
    HWY_DYNAMIC_DISPATCH(divideAll)(out, a, b, floor);
}

void addQuotient(Out out, In a, In b, In c) {
    HWY_DYNAMIC_DISPATCH(addQuotientAll)(out, a, b, c);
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
    return HWY_DYNAMIC_DISPATCH(compareAll)({}, {}, data, model, beta, true);
}

double compare(Out model, Out raised, In data, float beta, bool costed) {
    return HWY_DYNAMIC_DISPATCH(compareAll)(model, raised, data, model, beta, costed);
}

} // namespace unbraid::kernels
#endif
