#include "core/dsp/viterbi.h"

#include <algorithm>
#include <cstdint>
#include <numeric>

namespace unbraid {

std::vector<int> bestPath(const Matrix& scores, const PathCosts& costs, const Vector& restScores) {
    const int rest = static_cast<int>(scores.rows()); // The rest is one more state, after the rows.
    const Index states = rest + 1;
    std::vector<float> best(states);
    std::vector<std::int16_t> origins(states * scores.cols());
    for (Index t = 0; t < scores.cols(); ++t) {
        const std::span<std::int16_t> from(&origins[t * states], states);
        std::iota(from.begin(), from.end(), std::int16_t{0});
        const auto offer = [&](int state, float score, int origin) {
            if (score > best[state]) {
                best[state] = score;
                from[state] = static_cast<std::int16_t>(origin);
            }
        };
        const int top = static_cast<int>(std::max_element(best.begin(), best.end() - 1) - best.begin());
        const float topScore = best[top];
        const float restScore = best[rest];

        // A cost that grows evenly with distance needs just one pass up and one down.
        for (int row = 1; row < rest; ++row) {
            offer(row, best[row - 1] - costs.step, from[row - 1]);
        }
        for (int row = rest - 2; row >= 0; --row) {
            offer(row, best[row + 1] - costs.step, from[row + 1]);
        }
        const bool fromRest = restScore - costs.toggle > topScore - costs.leap;
        const float far = fromRest ? restScore - costs.toggle : topScore - costs.leap;
        const float offset = std::max(topScore, restScore); // Keeps the sums near zero, where floats are precise.
        for (int row = 0; row < rest; ++row) {
            offer(row, far, fromRest ? rest : top);
            best[row] += scores(row, t) - offset;
        }
        offer(rest, topScore - costs.toggle, top);
        best[rest] += restScores.size() > 0 ? restScores(t) - offset : -1e30F;
    }

    std::vector<int> path(scores.cols());
    auto state = std::ranges::max_element(best) - best.begin();
    for (Index t = scores.cols() - 1; t >= 0; --t) {
        path[t] = state == rest ? kResting : static_cast<int>(state);
        state = origins[t * states + state];
    }
    return path;
}

} // namespace unbraid
