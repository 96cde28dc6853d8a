// Choosing a factorization's size and start from the data.
#pragma once

#include "core/factor/nmf.h"

namespace unbraid {

/// Boutsidis and Gallopoulos's NNDSVD: the larger non-negative half of each leading singular pair. Its zeros are
/// filled with small random values, which multiplicative updates can move.
Nmf svdStart(const Matrix& data, Index rank, Random& random);

using Starter = Nmf (*)(const Matrix& data, Index rank, Random& random);

/// The exponent on updates when only the time to a good fit matters.
inline constexpr float kLongStride = 1.5F;

/// A start that is already near a fit. It is made by `starter` on a sparse sample of the frames, where iterations are
/// cheap, and refined on ever denser ones. Data too short to sample gets the starter's own.
Nmf rehearsedStart(const Matrix& data, Index rank, float beta, Starter starter, Random& random, const Task& task = {});

/// Grows the rank on a sample of frames until one more component would remove less than a two-hundredth of the cost
/// that a single component leaves.
Index suggestRank(const Matrix& data, float beta, Random& random, const Task& task = {});

} // namespace unbraid
