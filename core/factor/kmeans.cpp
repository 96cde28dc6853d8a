#include "core/factor/kmeans.h"

#include <limits>
#include <numeric>

namespace unbraid {
namespace {

constexpr int kStarts = 20;
constexpr int kRounds = 20;

/// Lloyd's rounds from `count` distinct points. Returns the weighted sum of squared distances.
float settle(const Matrix& points, const Vector& weights, int count, Random& random, std::vector<int>& groups) {
    std::vector<Index> order(points.cols());
    std::iota(order.begin(), order.end(), 0);
    Matrix centres(points.rows(), count);
    for (int group = 0; group < count; ++group) {
        std::swap(order[group], order[group + static_cast<Index>(random.uniform() * (points.cols() - group - 1e-3F))]);
        centres.col(group) = points.col(order[group]);
    }

    Vector distances(points.cols());
    for (int round = 0; round < kRounds; ++round) {
        std::vector<int> sizes(count);
        for (Index i = 0; i < points.cols(); ++i) {
            distances(i) = (centres.colwise() - points.col(i)).colwise().squaredNorm().minCoeff(&groups[i]);
            ++sizes[groups[i]];
        }
        for (Index i = 0, empty = 0; empty < count; ++empty) { // An empty group takes a point from a larger one.
            for (; sizes[empty] == 0; ++i) {
                if (sizes[groups[i]] > 1) {
                    --sizes[groups[i]];
                    ++sizes[groups[i] = empty];
                }
            }
        }
        Vector totals = Vector::Zero(count);
        centres.setZero();
        for (Index i = 0; i < points.cols(); ++i) {
            centres.col(groups[i]) += weights(i) * points.col(i);
            totals(groups[i]) += weights(i);
        }
        centres.array().rowwise() /= totals.transpose().array().max(1e-20F);
    }
    return distances.dot(weights);
}

} // namespace

std::vector<int> kMeans(const Matrix& points, const Vector& weights, int count, Random& random) {
    std::vector<int> best(points.cols());
    std::iota(best.begin(), best.end(), 0);
    float least = std::numeric_limits<float>::infinity();
    for (int start = 0; start < kStarts && points.cols() > count; ++start) {
        std::vector<int> groups(points.cols());
        if (const float spread = settle(points, weights, count, random, groups); spread < least) {
            least = spread;
            best = groups;
        }
    }
    return best;
}

} // namespace unbraid
