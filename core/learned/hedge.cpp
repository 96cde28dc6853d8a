#include "core/learned/hedge.h"

#include "core/learned/features.h"
#include "core/learned/runs.h"

namespace unbraid::learned {
namespace {

/// What a share holds in the second before and after each frame.
struct Holding {
    Eigen::ArrayXf part;   ///< Of the song's power.
    Eigen::ArrayXf unsure; ///< From 0 to 1: how far even its own sound lies in cells that it shares with others.
};

Holding holdingOf(const Matrix& share, const Heard& heard) {
    constexpr Index kReach = 40;
    constexpr float kSure = 0.65F; // As the mean share in the stem's own sound.
    constexpr float kUnsure = 0.55F;
    const Matrix power = powersOf(heard.loudness.plane(0));
    const auto around = [](const Matrix& cells) -> Eigen::ArrayXf {
        return meansAround(cells.colwise().sum(), kReach).array() + 1e-20F;
    };
    const Eigen::ArrayXf own = around(power.cwiseProduct(share));
    const Eigen::ArrayXf mean = around(power.cwiseProduct(share.cwiseAbs2())) / own;
    return {own / around(power), ((kSure - mean) / (kSure - kUnsure)).max(0).min(1)};
}

} // namespace

void keepToLevel(Matrix& share, float expected, const Heard& heard, const Cue& cue) {
    constexpr float kTolerance = 1.5F;
    constexpr float kMostTaken = 0.5F;
    const auto [part, unsure] = holdingOf(share, heard);
    const Eigen::ArrayXf told =
        cue.said({Cue::NotesKnown, Cue::RoughKnown, Cue::Vocals, Cue::Drums, Cue::Bass}, Eigen::all)
            .colwise()
            .maxCoeff();
    const Vector excess = (1 - kTolerance * expected / part).max(0).min(kMostTaken) * unsure * (1 - told);
    Matrix taken = share * excess.asDiagonal();
    if (cue.paintFor.size() > 0) {
        taken.array() *= 1 - cue.paintFor.array();
    }
    share -= taken;
}

void easeSweeps(Matrix& share, const Heard& heard, const Cue& cue) {
    if (cue.swept.size() > 0) {
        Cue halved = cue;
        halved.paintAgainst -= cue.swept / 2;
        const Matrix eased = answer(heard, halved).share;
        share += (eased - share).cwiseProduct(cue.swept) * holdingOf(eased, heard).unsure.matrix().asDiagonal();
    }
}

} // namespace unbraid::learned
