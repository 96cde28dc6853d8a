// The plain-pointer core of winograd.h: its three transforms along one axis.
#pragma once

#include <array>
#include <cstddef>
#include <limits>

namespace unbraid::winograd {

/// Of F(4, 3) at the points 0, ±1, ±2 and ∞, where y = Aᵀ (G w ⊙ Bᵀ x).
enum class Transform {
    Spread,  ///< Bᵀ, from six lines to six.
    Collect, ///< Aᵀ, from six to four.
    Expand,  ///< A, from four to six.
};

struct Lines {
    std::array<const float*, 6> from{};
    std::array<float*, 6> to{};
    std::ptrdiff_t length = 0; ///< A multiple of 16.
    std::ptrdiff_t repeats = 1;
    std::ptrdiff_t fromStep = 0; ///< Between repeats.
    std::ptrdiff_t toStep = 0;
    float least = std::numeric_limits<float>::lowest(); ///< What is read is first raised to this.
};

void transformLines(Transform transform, const Lines& lines);

} // namespace unbraid::winograd
