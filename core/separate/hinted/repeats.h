// Retouches each stem by its repeats: see dsp/consensus.h.
#pragma once

#include "core/math/patchwork.h"
#include "core/separate/method.h"

namespace unbraid::hinted {

/// Of all stems but the rest.
using Retouches = std::vector<Retouch>;

/// For a job's `factors`, which must have none yet. It works out what `known` lacks, and keeps it there.
Retouches retouchesByRepeats(const FitJob& job, const Factors& factors, Patchwork<Retouches>& known, const Task& task);

} // namespace unbraid::hinted
