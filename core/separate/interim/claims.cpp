#include "core/separate/interim/claims.h"

#include "core/math/parallel.h"

#include <utility>

namespace unbraid::interim {
namespace {

constexpr float kPointerClaim = 0.3F; // How much of a cell paint claims when it is only a rough pointer.

/// Lets `incoming` (a matrix a stem, or an empty one) take its share of each cell from the claims so far.
void overrule(std::vector<Matrix>& claims, const std::vector<Matrix>& incoming, float strength = 1) {
    parallelRuns(claims.front().cols(), 96, [&](Run run) {
        const auto cells = [&](auto& matrix) { return matrix.middleCols(run.first, run.count).array(); };
        Eigen::ArrayXXf total = Eigen::ArrayXXf::Zero(claims.front().rows(), run.count);
        for (const Matrix& claim : incoming) {
            if (claim.size() > 0) {
                total += strength * cells(claim);
            }
        }
        for (std::size_t slot = 0; slot < claims.size(); ++slot) {
            cells(claims[slot]) *= (1 - total).max(0);
            if (incoming[slot].size() > 0) {
                cells(claims[slot]) += strength * cells(incoming[slot]) / total.max(1);
            }
        }
    });
}

/// A stem that the prior cannot name is among the other instruments. So what of them is in its reach is taken from the
/// rest's claim, and the factorization decides how much more than its stake it gets.
void openContest(std::vector<Matrix>& claims, const Scene& scene, std::vector<Belief>& beliefs,
                 const std::vector<std::size_t>& contenders) {
    const Matrix others = scene.share(Family::Other).cwiseMin(claims.back());
    Matrix contested = Matrix::Zero(others.rows(), others.cols());
    for (const std::size_t slot : contenders) {
        Matrix reached = std::exchange(beliefs[slot].reach, {});
        reached = reached.size() > 0 ? Matrix(reached.cwiseProduct(others)) : others;
        contested = contested.cwiseMax(reached);
        if (beliefs[slot].stake.size() > 0) {
            claims[slot] += std::exchange(beliefs[slot].stake, {}).cwiseProduct(reached) / contenders.size();
        }
    }
    claims.back() -= contested;
}

} // namespace

bool paintCorrects(const Hints& hints) {
    return hints.kinds() != HintKind::Paint || std::ranges::count(hints.paint, PaintTool::Harmonic, &Stroke::tool) > 0;
}

std::vector<Matrix> settleClaims(const Scene& scene, std::vector<Belief>& beliefs, const std::vector<Matrix>& coats) {
    const std::size_t count = beliefs.size();
    std::vector<Matrix> claims(count);
    for (Matrix& claim : claims) {
        claim = largeMatrix(scene.grid.rows(), scene.grid.frames);
        claim.setZero();
    }
    std::vector<Matrix> guessed(count);
    std::vector<Matrix> sung(count);
    std::vector<std::size_t> contenders;
    for (std::size_t slot = 0; slot < count; ++slot) {
        Belief& belief = beliefs[slot];
        if (belief.claim.size() == 0 && slot + 1 < count) {
            contenders.push_back(slot);
        } else {
            (belief.matches.empty() ? guessed : sung)[slot] = std::move(belief.claim);
        }
    }

    // The prior's guesses are shares of one whole, so they are taken from the rest and not from each other.
    claims.back().setOnes();
    for (std::size_t slot = 0; slot < count; ++slot) {
        if (guessed[slot].size() > 0) {
            guessed[slot] = guessed[slot].cwiseMin(claims.back());
            claims.back() -= guessed[slot];
            claims[slot] += guessed[slot];
        }
    }
    if (!contenders.empty()) {
        openContest(claims, scene, beliefs, contenders);
    }
    overrule(claims, sung);
    overrule(claims, coats, paintCorrects(scene.job.recipe.hints) ? 1 : kPointerClaim);
    return claims;
}

} // namespace unbraid::interim
