#pragma once

#include "core/project/project.h"

namespace unbraid {

/// The user who waits for a fit. The functions may be unset, and are called on the fitting thread.
struct Onlooker {
    TimeRange focus{0, 0};              ///< The stretch that they are looking at or listening to.
    double playhead = 0;                ///< In seconds.
    std::function<void(FitPtr)> watch;  ///< Receives unfinished fits of the whole song.
    std::function<void(Draft)> drafted; ///< Receives fits of the focus and of ever more, for Project::setDraft.
};

/// Fits the split of `source` to that stem's current sound, starting from its last fit where that is of use.
/// Throws Error or Cancelled. Hand the result to Project::setFit.
FitPtr fitSplit(const Project& project, StemId source, const Task& task = {}, const Onlooker& onlooker = {});

/// Fits every stale split in turn.
void bringUpToDate(Project& project, const Task& task = {});

} // namespace unbraid
