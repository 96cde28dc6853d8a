// Element-wise loops on the best instruction set of the processor. The spans of a call are equally long, and an output
// may be the same span as an input.
#pragma once

#include <complex>
#include <span>

namespace unbraid::kernels {

using In = std::span<const float>;
using Out = std::span<float>;

/// The least value a model takes, for data whose mean is near 1. It keeps ratios and logarithms finite.
inline constexpr float kFloor = 1e-9F;

/// out = a b
void multiply(Out out, In a, In b);

/// out += a b
void multiplyAdd(Out out, In a, In b);

/// out += a
void add(Out out, In a);

/// out = max(a, least)
void atLeast(Out out, In a, float least);

/// out = a where b > 0, and 0 elsewhere
void wherePositive(Out out, In a, In b);

/// out = a / max(b, floor)
void divide(Out out, In a, In b, float floor = kFloor);

/// out = a + b / max(c, kFloor)
void addQuotient(Out out, In a, In b, In c);

/// out = a^exponent, for a ≥ 0 and a positive exponent
void power(Out out, In a, float exponent);

/// out = ln(max(a, floor))
void logarithm(Out out, In a, float floor);

/// out += |spectrum|²
void addPower(Out out, std::span<const std::complex<float>> spectrum);

/// Σ d_β(data | model), the beta-divergence. Both are raised to kFloor wherever a zero would make it infinite.
double divergence(In data, In model, float beta);

/// Makes the two parts of the divergence's gradient: `model` becomes data · model^(β-2) and, unless β is 1, `raised`
/// becomes model^(β-1). If `costed`, it returns the divergence, in the same pass.
double compare(Out model, Out raised, In data, float beta, bool costed);

} // namespace unbraid::kernels
