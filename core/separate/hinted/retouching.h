// Gives each stem what no mask can: by refining its line (learned/refine.h), by its repeats (dsp/consensus.h), by the
// strokes of a drum example (dsp/exemplar.h), and last by copies (copies.h).
#pragma once

#include "core/hints/finder.h"
#include "core/math/patchwork.h"
#include "core/separate/method.h"

namespace unbraid::hinted {

/// Of all stems but the rest. In stereo, each may be followed by its side.
using Retouches = std::vector<Retouch>;

/// For a job's `fit`, which must have none yet. It works out what `known` lacks, and keeps it there.
Retouches retouchesFor(const FitJob& job, const Fit& fit, const Finder& finder, Patchwork<Retouches>& known,
                       const Task& task);

} // namespace unbraid::hinted
