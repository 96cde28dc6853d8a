#pragma once

#include "core/math/matrix.h"

#include <cstdint>
#include <random>

namespace unbraid {

/// Seeded numbers that are the same with every standard library, which std's distributions do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    float uniform(float low = 0, float high = 1) {
        return low + (high - low) * static_cast<float>(engine_() >> 40) * 0x1p-24F;
    }

    /// Entries between 0.1 and 1: a start for a factor, clear of the zeros that multiplicative updates cannot leave.
    Matrix positive(Index rows, Index columns) {
        Matrix matrix(rows, columns);
        for (float& x : values(matrix)) {
            x = uniform(0.1F, 1);
        }
        return matrix;
    }

private:
    std::mt19937_64 engine_;
};

} // namespace unbraid
