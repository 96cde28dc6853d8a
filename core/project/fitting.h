#pragma once

#include "core/project/project.h"

namespace unbraid {

/// Fits the split of `source` to that stem's current sound, starting from its last fit where that is of use.
/// `watch` receives unfinished fits. Throws Error or Cancelled. Hand the result to Project::setFit.
FitPtr fitSplit(const Project& project, StemId source, const Task& task = {}, std::function<void(FitPtr)> watch = {});

/// Fits every stale split in turn.
void bringUpToDate(Project& project, const Task& task = {});

} // namespace unbraid
