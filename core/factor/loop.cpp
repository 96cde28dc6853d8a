#include "core/factor/loop.h"

#include <algorithm>
#include <chrono>
#include <cmath>

namespace unbraid {

std::vector<double> Loop::run(const std::function<double(int)>& step) const {
    using Clock = std::chrono::steady_clock;
    constexpr Clock::duration kWatchInterval = std::chrono::milliseconds(200);
    // A random start sits near a saddle, where the cost falls slowly before it falls fast.
    constexpr int kLeastIterations = 20;

    std::vector<double> costs;
    Clock::time_point nextWatch;
    for (int iteration = 0; iteration < iterations; ++iteration) {
        task.report(static_cast<double>(iteration) / iterations);
        costs.push_back(step(iteration));
        if (const auto before = Clock::now(); watch && before >= nextWatch) {
            watch(costs);
            const auto after = Clock::now(); // Snapshots of a long song are slow: give them a tenth of the time.
            nextWatch = after + std::max(kWatchInterval, 9 * (after - before));
        }
        if (tolerance > 0 && iteration >= kLeastIterations &&
            std::abs(costs[iteration - 1] - costs[iteration]) <= tolerance * costs[iteration]) {
            break;
        }
    }
    task.report(1);
    return costs;
}

} // namespace unbraid
