#pragma once

#include "core/math/matrix.h"

#include <vector>

namespace unbraid {

/// What a path pays for moving between rows from one column to the next.
struct PathCosts {
    float step = 0;   ///< For each row that it moves.
    float leap = 0;   ///< The most that any move costs.
    float toggle = 0; ///< For entering or leaving a rest.
};

inline constexpr int kResting = -1;

/// The row in each column that gives the highest total score less costs, by the Viterbi algorithm.
/// If `restScores` has a value a column, the path may also be kResting.
std::vector<int> bestPath(const Matrix& scores, const PathCosts& costs, const Vector& restScores = {});

} // namespace unbraid
