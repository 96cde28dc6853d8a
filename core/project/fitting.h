#pragma once

#include "core/project/project.h"

namespace unbraid {

/// Fits the split of `source` to that stem's current sound, starting from its last fit where that is of use.
/// `watch` receives unfinished fits. Throws Error or Cancelled. Hand the result to Project::setFit.
FitPtr fitSplit(const Project& project, StemId source, const Task& task = {}, std::function<void(FitPtr)> watch = {});

/// Fits only the stretch `when` of the split of `source`, for Project::setDraft. There is no draft unless the stretch
/// is a small part of the song and has a hint for every stem that has any. Throws Cancelled.
std::optional<Draft> draftSplit(const Project& project, StemId source, TimeRange when, const Task& task = {});

/// Fits every stale split in turn.
void bringUpToDate(Project& project, const Task& task = {});

} // namespace unbraid
