// What `auto` and `melody` use where it still scores higher than the network: two small mono networks that know no
// paint, and rules that weigh their guesses against the hints. docs/network.md says when this folder goes.
#pragma once

#include "core/separate/method.h"

namespace unbraid::interim {

/// The job must have no starts.
Fit fitByRules(const FitJob& job, bool melodic);

} // namespace unbraid::interim
