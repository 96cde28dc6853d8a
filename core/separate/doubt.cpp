#include "core/separate/doubt.h"

#include "core/separate/masks.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr double kLookSeconds = 0.125; // Between the frames that are looked at.
constexpr Index kLooksAStretch = 8;
constexpr float kAboveUsual = 1.3F;
constexpr float kLeastTorn = 0.2F; // Of the stem's power. A stem that has half of every cell reaches 0.5.
constexpr float kLeastOfSong = 0.005F;

} // namespace

std::vector<Doubt> doubtsOf(const Factors& factors, const std::vector<StemId>& stems) {
    const Grid& grid = factors.grid;
    const Index pace = std::max<Index>(std::lround(kLookSeconds / grid.frameSeconds()), 1);
    const Index stretches = (grid.frames + pace * kLooksAStretch - 1) / (pace * kLooksAStretch);
    const Masker masker(&factors, grid, stems);
    const Eigen::ArrayXf widths = grid.widths();
    // If a cell is wholly the stem's with the chance m, the mask m errs by m (1 - m) of its power.
    Matrix torn = Matrix::Zero(std::ssize(stems), stretches);
    Matrix own = torn;
    constexpr Index kStretchesAtOnce = 32;
    for (Index first = 0; first < stretches; first += kStretchesAtOnce) {
        std::vector<Index> frames;
        for (Index frame = first * kLooksAStretch * pace;
             frame < grid.frames && std::ssize(frames) < kStretchesAtOnce * kLooksAStretch; frame += pace) {
            frames.push_back(frame);
        }
        const Eigen::ArrayXXf power = groupModels(factors, frames, 1, [](Index, Index) { return 0; })[0]
                                          .array()
                                          .pow(2 / factors.power)
                                          .colwise() *
                                      widths;
        for (Index slot = 0; const Matrix& mask : masker.masks(frames)) {
            for (Index n = 0; n < mask.cols(); ++n) {
                const auto share = mask.col(n).array();
                own(slot, first + n / kLooksAStretch) += (power.col(n) * share).sum();
                torn(slot, first + n / kLooksAStretch) += (power.col(n) * share * (1 - share)).sum();
            }
            ++slot;
        }
    }
    std::vector<Doubt> doubts;
    const double seconds = static_cast<double>(pace * kLooksAStretch) * grid.frameSeconds();
    for (Index slot = 0; slot + 1 < torn.rows(); ++slot) {
        const float least = std::max(kAboveUsual * torn.row(slot).mean(), kLeastOfSong * own.sum() / stretches);
        for (Index n = 0, last = -2; n < stretches; ++n) {
            if (torn(slot, n) > std::max(least, kLeastTorn * own(slot, n))) {
                if (std::exchange(last, n) != n - 1) {
                    doubts.push_back({stems[slot], {n * seconds}});
                }
                doubts.back().when.end = (n + 1) * seconds;
            }
        }
    }
    std::ranges::stable_sort(doubts, {}, [](const Doubt& doubt) { return doubt.when.begin; });
    return doubts;
}

} // namespace unbraid
