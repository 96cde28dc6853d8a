// The one fitting loop, which gives every factorization its progress, cancelling, cost history and snapshots.
#pragma once

#include "core/base/task.h"

#include <vector>

namespace unbraid {

struct Loop {
    int iterations = 100;
    /// Stop sooner once an iteration lowers the cost by less than this fraction. 0 never does.
    double tolerance = 0;
    Task task;
    /// Called with the costs so far, after the first iteration and then a few times a second. The factors hold still
    /// meanwhile, so it may copy them.
    std::function<void(const std::vector<double>&)> watch;

    /// Calls `step(0)`, `step(1)` and so on, and returns the costs that they return.
    std::vector<double> run(const std::function<double(int)>& step) const;
};

} // namespace unbraid
