#include "core/separate/brushed_lines.h"

#include "core/separate/harmonic_snap.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr double kThickestOctaves = 0.6;
constexpr double kShortestLineSeconds = 0.1;
constexpr double kHighestMelody = 2100;
constexpr double kLeastForward = 0.8; // Of its travel in time. A scribble goes back and forth.

bool looksLikeLine(const Stroke& stroke) {
    if (stroke.tool != PaintTool::Brush || stroke.points.empty() || stroke.size.octaves > kThickestOctaves) {
        return false;
    }
    double travel = 0;
    for (std::size_t n = 1; n < stroke.points.size(); ++n) {
        travel += std::abs(stroke.points[n].seconds - stroke.points[n - 1].seconds);
    }
    const double span = std::abs(stroke.points.back().seconds - stroke.points.front().seconds);
    return span >= std::max(kShortestLineSeconds, kLeastForward * travel) &&
           std::ranges::max(stroke.points, {}, &PaintPoint::hertz).hertz < kHighestMelody;
}

} // namespace

std::vector<Stroke> withBrushedLines(const Recipe& recipe, const Audio& audio, const Task& task) {
    Hints others = recipe.hints;
    std::vector<Stroke> paint = std::exchange(others.paint, {});
    std::vector<StemId> corrected{recipe.rest()};
    others.forEachList([&](const auto& list) {
        std::ranges::for_each(list, [&](const auto& hint) { corrected.push_back(hint.stem); });
    });
    for (Stroke& stroke : paint) {
        task.check();
        if (looksLikeLine(stroke) && std::ranges::count(corrected, stroke.stem) == 0 &&
            followsNotes(audio, stroke.points)) {
            stroke.tool = PaintTool::Harmonic;
        }
    }
    return paint;
}

} // namespace unbraid
