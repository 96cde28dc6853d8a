#include "ui/tools/harmonic_tool.h"

#include "core/project/render.h"
#include "core/separate/harmonic_snap.h"
#include "ui/document/edits.h"

namespace unbraid {
namespace {

/// Snaps a path to the sound of one stem, of which only `range` is rendered.
std::vector<PaintPoint> snapped(std::vector<PaintPoint> path, const Project& project, StemId stem, SampleRange range) {
    const auto shift = [&](double seconds) {
        for (PaintPoint& point : path) {
            point.seconds = std::max(0.0, point.seconds + seconds);
        }
    };
    const double start = static_cast<double>(range.begin) / project.audio().rate();
    shift(-start);
    path = snapToRidge(renderStem(project, stem, range), path);
    shift(start);
    return path;
}

} // namespace

Tool::Traits HarmonicTool::traits() const {
    return {{"tool-harmonic", tr("Harmonic brush"),
             tr("Trace the lowest line of a note or melody. Its overtones come with it."), tr("H"), "harmonic"}};
}

Stroke HarmonicTool::shapeOf(const Drag& drag) const {
    return drag.isClick() ? Stroke() : Stroke{.tool = PaintTool::Harmonic, .points = drag.path};
}

void HarmonicTool::finish(const Drag& drag, Document& document) const {
    const Stroke stroke = strokeOf(drag);
    if (stroke.points.empty()) {
        return;
    }
    const Gesture gesture = newGesture();
    addPaint(document, Document::tr("Paint"), {stroke}, gesture);

    constexpr double kMarginSeconds = 0.2;
    const auto [early, late] = std::ranges::minmax(stroke.points, {}, &PaintPoint::seconds);
    const SampleRange range = document.samplesOf({early.seconds - kMarginSeconds, late.seconds + kMarginSeconds});
    const StemId source = document.currentSource();
    const auto replace = [&document, gesture, source](const std::vector<PaintPoint>& points) {
        // After any other edit the stroke stays as it was drawn, so that one drag is still one undo step.
        if (document.canExtend(gesture)) {
            const auto move = [&](Hints& hints) { hints.paint.back().points = points; };
            document.edit({}, [&](Project& project) { changeHints(project, source, move); }, gesture);
        }
    };
    document.jobs().start({.work = [=, project = document.project()](const Task&) -> Job::Finish {
        return std::bind_front(replace, snapped(stroke.points, project, source, range));
    }});
}

} // namespace unbraid
