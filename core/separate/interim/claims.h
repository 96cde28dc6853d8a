// Settles the stems' claims on each cell. Paint outranks guides, guides outrank starts, and all of these outrank the
// learned prior.
#pragma once

#include "core/separate/interim/belief.h"

namespace unbraid::interim {

/// Whether painted areas correct other hints, and so have the last word. On their own they are rough pointers, under
/// which other parts sound too.
bool paintCorrects(const Hints& hints);

/// A claim for each of the recipe's stems. `beliefs` has one for each too, and gives up its claims.
std::vector<Matrix> settleClaims(const Scene& scene, std::vector<Belief>& beliefs, const std::vector<Matrix>& coats);

} // namespace unbraid::interim
