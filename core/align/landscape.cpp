#include "core/align/landscape.h"

#include "core/math/widen.h"

namespace unbraid::align {

Matrix runningMean(const Matrix& map, Index reach) {
    Matrix means(map.rows(), map.cols());
    Eigen::VectorXd sum = Eigen::VectorXd::Zero(map.rows());
    for (Index column = 0, first = 0, end = 0; column < map.cols(); ++column) {
        for (; end < std::min(column + reach + 1, map.cols()); ++end) {
            sum += map.col(end).cast<double>();
        }
        for (; first < column - reach; ++first) {
            sum -= map.col(first).cast<double>();
        }
        means.col(column) = (sum / static_cast<double>(end - first)).cast<float>();
    }
    return means;
}

Matrix reliefOf(const Matrix& likelihoods, double step) {
    constexpr double kAroundSeconds = 2;
    constexpr double kCloseSeconds = 0.5; // So the notes of a tune count more than those that a chord holds.
    constexpr Index kBesideKeys = 3;
    const Matrix near = widened(likelihoods, 1); // A singer may be a little sharp or flat.
    const auto meanOver = [&](double seconds) { return runningMean(near, std::lround(seconds / step)); };
    const Matrix passing = (near - (meanOver(kAroundSeconds) + meanOver(kCloseSeconds)) / 2).transpose();
    return passing - runningMean(passing, kBesideKeys * kPitchesPerKey + 1);
}

Matrix evened(Matrix map, double step) {
    constexpr double kAroundSeconds = 3;
    constexpr float kFloor = 0.2F; // Of the mean power, so that a silence is not raised to the level of music.
    const Matrix power =
        runningMean(map.array().square().rowwise().mean().transpose(), std::lround(kAroundSeconds / step));
    map.array().colwise() *= (power.transpose().col(0).array() + kFloor * power.mean() + 1e-20F).rsqrt();
    return map;
}

} // namespace unbraid::align
