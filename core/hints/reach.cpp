#include "core/hints/reach.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr double kHeldSeconds = 0.4; // A note rings on, and a stroke falls short.
constexpr double kFadingSeconds = 0.5;

} // namespace

bool hasStart(const Hints& hints, StemId stem) {
    return std::ranges::count(hints.starts, stem, &Clip::stem) > 0;
}

Hints farReaching(const Hints& hints, StemId stem) {
    const bool started = hasStart(hints, stem);
    Hints far = hints;
    std::erase_if(far.guides,
                  [&](const Guide& guide) { return guide.stem != stem || staysLocal(guide.reach, started); });
    std::erase_if(far.paint, [&](const Stroke& stroke) {
        return stroke.tool != PaintTool::Eraser && staysLocal(stroke.reach, started);
    });
    return far;
}

Vector localCover(const Hints& hints, StemId stem, const Eigen::ArrayXd& seconds) {
    const bool started = hasStart(hints, stem);
    Vector cover = Vector::Zero(seconds.size());
    const auto add = [&](double begin, double end) {
        const auto outside = (begin - seconds).max(seconds - end) - kHeldSeconds;
        cover = cover.array().max((1 - outside / kFadingSeconds).min(1).cast<float>());
    };
    for (const Guide& guide : hints.guides) {
        if (guide.stem == stem && !hints.isReplaced(guide) && staysLocal(guide.reach, started)) {
            add(guide.start, guide.range().end);
        }
    }
    for (const Stroke& stroke : hints.paint) {
        if (stroke.tool != PaintTool::Eraser && !stroke.points.empty() && staysLocal(stroke.reach, started)) {
            add(stroke.when().begin, stroke.when().end);
        }
    }
    return cover;
}

} // namespace unbraid
