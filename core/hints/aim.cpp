#include "core/hints/aim.h"

#include "core/hints/paint_raster.h"

#include <algorithm>

namespace unbraid {
namespace {

bool liesWithin(const Stroke& inner, const Stroke& outer) {
    const auto [low, high] = std::ranges::minmax(outer.points, {}, &PaintPoint::hertz);
    const auto [lowest, highest] = std::ranges::minmax(inner.points, {}, &PaintPoint::hertz);
    return outer.when().begin <= inner.when().begin && inner.when().end <= outer.when().end &&
           low.hertz <= lowest.hertz && highest.hertz <= high.hertz;
}

} // namespace

bool isAimed(const Stroke& stroke) {
    constexpr float kLargest = 6; // Seconds times octaves.
    return stroke.tool != PaintTool::Harmonic && !stroke.points.empty() && sizeOf(stroke) < kLargest;
}

std::vector<Stroke> sweepsAgainst(const Hints& own, StemId stem) {
    if (own.kinds() != HintKind::Paint) {
        return {};
    }
    std::vector<Stroke> details;
    std::vector<Stroke> sweeps;
    float shown = 0;
    for (const Stroke& stroke : own.paint) {
        if (stroke.reach == Reach::Here || stroke.tool == PaintTool::Eraser || stroke.points.empty()) {
            continue;
        }
        if (stroke.stem == stem) {
            shown += sizeOf(details.emplace_back(stroke));
        } else if (stroke.isArea() && !stroke.isTimeRange() && !isAimed(stroke)) {
            sweeps.push_back(stroke);
        }
    }
    std::erase_if(sweeps, [&](const Stroke& area) {
        return sizeOf(area) < kSweeping * shown ||
               std::ranges::none_of(details, [&](const Stroke& detail) { return liesWithin(detail, area); });
    });
    return sweeps;
}

} // namespace unbraid
