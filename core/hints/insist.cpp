#include "core/hints/insist.h"

#include "core/hints/aim.h"
#include "core/hints/paint_raster.h"
#include "core/hints/reach.h"
#include "core/hints/score_edits.h"
#include "core/learned/features.h"

#include <algorithm>

namespace unbraid {
namespace {

// Fractions of the power under a stroke that are on its side.
constexpr float kAgreeing = 0.55F; // From here up, the answer stands.
constexpr float kDefying = 0.4F;   // From here down, it is moved all the way
constexpr float kObeying = 0.95F;  // to this.

/// A stroke for the whole song may be a generous one, but other hints may not overrule it. So much is left to it.
constexpr float kHeeded = 0.4F;

constexpr StemId kOwn = -1; // Marks the strokes that are looked at, to see what is left of them among the others.

constexpr double kJudgedSeconds = 20; // A longer stroke is judged in pieces, which bounds the memory.

/// A time range for another stem means "not here", however little of the sound was this stem's. So much may be left.
constexpr float kLeftOver = 0.1F;

/// A small stroke against a stem that was found by name is aimed at a leak that the user has heard in it. So little of
/// that may be left. A larger one may sweep over the stem's own sound.
constexpr float kLeftOfLeak = 0.3F;

enum class Demand { None, Heed, Mend, Obey, Clear };

Demand demandOf(const Stroke& stroke, const Hints& hints, StemId stem) {
    const bool against = stroke.stem != stem;
    const bool takenAway = against && stroke.click; // A note, with the wand.
    if (stroke.tool == PaintTool::Eraser || (stroke.tool == PaintTool::Harmonic && !takenAway) ||
        stroke.points.empty()) {
        return Demand::None;
    }
    if (takenAway || (against && stroke.isTimeRange())) {
        return Demand::Clear;
    }
    if (staysLocal(stroke.reach, hasStart(hints, stem))) {
        return Demand::Obey;
    }
    if (against) {
        return !hints.finds.empty() && isAimed(stroke) ? Demand::Mend : Demand::None;
    }
    return hints.kinds() == HintKind::Paint && !isAimed(stroke) ? Demand::None : Demand::Heed;
}

float goalOf(Demand demand, float agreement) {
    const float defiance = std::clamp((kAgreeing - agreement) / (kAgreeing - kDefying), 0.0F, 1.0F);
    const float obeyed = std::lerp(agreement, kObeying, defiance);
    if (demand == Demand::Clear) {
        return std::max(obeyed, 1 - kLeftOver * (1 - agreement));
    }
    if (demand == Demand::Mend) {
        return 1 - kLeftOfLeak * (1 - agreement);
    }
    return demand == Demand::Obey ? obeyed : kHeeded;
}

/// Raises the odds of `side`, most where `cover` is 1, until it has enough of the power there.
void press(Eigen::ArrayXXf& side, Demand demand, const Eigen::ArrayXXf& cover, const Eigen::ArrayXXf& power) {
    const float total = (cover * power).sum();
    const auto agreement = [&](const Eigen::ArrayXXf& shares) { return (shares * cover * power).sum() / total; };
    if (total <= 0) {
        return;
    }
    const float goal = goalOf(demand, agreement(side));
    constexpr int kMostDoublings = 16;
    const Eigen::ArrayXXf gain = 1 + cover;
    for (int n = 0; n < kMostDoublings && agreement(side) < goal; ++n) {
        side = side.max(1e-3F * cover);
        side = side * gain / (side * gain + 1 - side);
    }
}

} // namespace

void insistOnCorrections(Matrix& share, const Hints& hints, StemId stem, const learned::Hearing& hearing) {
    const Grid bands = learned::bandGrid(0);
    const Eigen::ArrayXd seconds = hearing.seconds();
    const Vector silenced = silencedByPaint(hints, stem, {seconds.data(), seconds.data() + seconds.size()});
    share.array().rowwise() *= 1 - (1 - kLeftOver) * silenced.transpose().array();
    const Index longest = std::lround(kJudgedSeconds / learned::kFrameSeconds / learned::kStride) * learned::kStride;
    for (auto stroke = hints.paint.begin(); stroke != hints.paint.end(); ++stroke) {
        const Demand demand = demandOf(*stroke, hints, stem);
        if (demand == Demand::None) {
            continue;
        }
        const auto [begin, end] = stroke->when();
        if (end + stroke->size.seconds < seconds[0] || begin - stroke->size.seconds > seconds[seconds.size() - 1]) {
            continue;
        }
        const Run frames = hearing.framesOver(begin - stroke->size.seconds, end + stroke->size.seconds);
        std::vector<Stroke> layers = hints.paint;
        layers[stroke - hints.paint.begin()].stem = kOwn;
        for (Index first = frames.first; first < frames.end(); first += longest) {
            const Index count = std::min(longest, frames.end() - first);
            const Matrix cover = rasterizePaint(layers, {&kOwn, 1}, {&seconds[first], static_cast<std::size_t>(count)},
                                                bands.rowHertz())[0];
            if (cover.size() > 0) {
                const Matrix powers = learned::powersOf(hearing.heard({first, count}).loudness.plane(0));
                auto cells = share.middleCols(first, count).array();
                const float flip = stroke->stem == stem ? 0 : 1;
                Eigen::ArrayXXf side = (cells - flip).abs();
                press(side, demand, cover, powers.array());
                cells = (cover.array() > 0).select((side - flip).abs(), cells);
            }
        }
    }
}

Matrix correctionsAgainst(const Hints& hints, StemId stem, std::span<const double> seconds,
                          std::span<const double> hertz) {
    std::vector<Stroke> layers = hints.paint;
    for (Stroke& stroke : layers) {
        if (stroke.stem != stem && demandOf(stroke, hints, stem) != Demand::None) {
            stroke.stem = kOwn;
        }
    }
    Matrix cover = rasterizePaint(layers, {&kOwn, 1}, seconds, hertz)[0];
    if (const Vector silenced = silencedByPaint(hints, stem, seconds); !silenced.isZero()) {
        const Matrix whole = silenced.transpose().replicate(std::ssize(hertz), 1);
        cover = cover.size() > 0 ? Matrix(cover.cwiseMax(whole)) : whole;
    }
    return cover;
}

} // namespace unbraid
