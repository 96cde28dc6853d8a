#include "core/dsp/steady.h"

#include "core/math/parallel.h"

#include <algorithm>

namespace unbraid {
namespace {

/// The median of the values within `reach` of each, down each column.
Matrix runningMedians(const Matrix& values, Index reach, const Task& task) {
    Matrix medians(values.rows(), values.cols());
    parallelFor(values.cols(), [&](Index column) {
        task.check();
        std::vector<float> sorted;
        for (Index row = -reach; row < values.rows(); ++row) {
            if (row + reach < values.rows()) {
                const float entering = values(row + reach, column);
                sorted.insert(std::ranges::lower_bound(sorted, entering), entering);
            }
            if (row > reach) {
                sorted.erase(std::ranges::lower_bound(sorted, values(row - reach - 1, column)));
            }
            if (row >= 0) {
                medians(row, column) = sorted[sorted.size() / 2];
            }
        }
    });
    return medians;
}

} // namespace

Matrix steadyShare(const Matrix& magnitudes, const Grid& grid, const Task& task) {
    constexpr double kReachSeconds = 0.15;
    constexpr Index kReachRows = 8;
    const Eigen::ArrayXXf tones =
        runningMedians(magnitudes.transpose(), std::lround(kReachSeconds / grid.frameSeconds()), task)
            .transpose()
            .array()
            .square();
    return (tones + 1e-20F) / (tones + runningMedians(magnitudes, kReachRows, task).array().square() + 2e-20F);
}

} // namespace unbraid
