// The fit of `auto` and `melody`: the network finds each stem's share, and a factorization of those gives its
// components.
#pragma once

#include "core/separate/method.h"

namespace unbraid::hinted {

/// The job's hints must have been laid. With `melodic`, each stem is taken to play one note at a time.
Fit fitByNetwork(const FitJob& job, bool melodic);

} // namespace unbraid::hinted
