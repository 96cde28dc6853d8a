#pragma once

#include "core/math/matrix.h"

#include <functional>
#include <memory>
#include <vector>

namespace unbraid {

/// Calls `body(0)` to `body(count - 1)` on all cores, with denormals flushed to zero. Exceptions reach the caller.
void parallelFor(Index count, const std::function<void(Index)>& body);

/// Cuts `0..count` into runs of `size` (the last may be shorter) and calls `body` on them in parallel. The cuts do
/// not depend on the number of threads, so neither do results.
void parallelRuns(Index count, Index size, const std::function<void(Run)>& body);

/// Cuts a run into `count` of about equal length, at multiples of `step` from its start.
std::vector<Run> equalRuns(Run whole, Index count, Index step = 1);

/// Likewise, into the fewest that are at most `longest`.
std::vector<Run> evenRuns(Run whole, Index longest, Index step = 1);

/// At most `count` of them, evenly spread.
std::vector<Run> sampleOf(std::span<const Run> runs, Index count);

/// Limits the whole process to a number of threads while it lives.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

} // namespace unbraid
