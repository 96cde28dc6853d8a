// How a song is cut up for the network.
#pragma once

#include "core/learned/scales.h"

namespace unbraid::learned {

/// Cuts some frames into runs that are worth a thread each. Where it cuts does not depend on the number of threads.
std::vector<Run> blocksOf(Run frames);

/// `frames` and up to `margin` more on each side, within `total`.
Run withMargins(Run frames, Index margin, Index total);

/// Each value becomes the mean of those within `reach` of it.
Vector meansAround(const Vector& values, Index reach);

/// The whole strides in which `weights` is not 0, joined across gaps of up to `bridged` frames.
std::vector<Run> runsUnder(const Vector& weights, Index bridged = 0);

/// Calls `body` on each index up to `count`, on all cores, and reports progress in between.
void forEachBlock(Index count, const Task& task, const std::function<void(Index)>& body);

} // namespace unbraid::learned
