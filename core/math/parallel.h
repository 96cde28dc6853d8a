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

/// Cuts a run into the fewest of about equal length that are at most `longest`, at multiples of `step` from its start.
std::vector<Run> evenRuns(Run whole, Index longest, Index step = 1);

/// Limits the whole process to a number of threads while it lives.
class ThreadLimit {
public:
    explicit ThreadLimit(int threads);

private:
    std::shared_ptr<void> control_;
};

} // namespace unbraid
