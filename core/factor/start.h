// Choosing a factorization's size and start from the data.
#pragma once

#include "core/factor/nmf.h"

namespace unbraid {

/// Boutsidis and Gallopoulos's NNDSVD: the larger non-negative half of each leading singular pair. Its zeros are
/// filled with small random values, which multiplicative updates can move.
Nmf svdStart(const Matrix& data, Index rank, Random& random);

/// Grows the rank on a sample of frames until one more component would remove less than a two-hundredth of the cost
/// that a single component leaves.
Index suggestRank(const Matrix& data, float beta, Random& random, const Task& task = {});

} // namespace unbraid
