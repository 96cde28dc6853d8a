// Settles the stems' claims on each cell. Paint outranks guides, guides outrank starts, and all of these outrank the
// learned prior.
#pragma once

#include "core/separate/hinted/belief.h"

namespace unbraid {

/// Whether painted areas correct other hints, and so have the last word. On their own they are rough pointers, under
/// which other parts sound too.
bool paintCorrects(const Hints& hints);

/// Each of the recipe's stems' share by the starts alone, or nothing if there are none.
std::vector<Matrix> startShares(const Scene& scene, const Task& task);

/// A claim for each of the recipe's stems. `beliefs` has one for each too, and gives up its claims.
std::vector<Matrix> settleClaims(const Scene& scene, std::vector<Belief>& beliefs, const std::vector<Matrix>& starts,
                                 const std::vector<Matrix>& coats);

} // namespace unbraid
