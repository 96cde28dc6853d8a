#include "ui/tools/select_tool.h"

#include <QPainter>

namespace unbraid {
namespace {

/// A drag that is level, or made with Shift, means a stretch of time at all frequencies.
Patch patchOf(const Drag& drag, const Pulse& pulse) {
    constexpr double kLevelPixels = 12;
    Patch patch = drag.span();
    const std::vector<double>& beats = pulse.beats().beats;
    if (const TimeRange when{snappedTo(beats, patch.when.begin), snappedTo(beats, patch.when.end)};
        Pulse::snaps() && when.end > when.begin) {
        patch.when = when;
    }
    const bool level = drag.canvas.rectOf(patch).height() < kLevelPixels;
    return level || drag.modifiers.testFlag(Qt::ShiftModifier) ? Patch{patch.when} : patch;
}

} // namespace

Tool::Traits SelectTool::traits() const {
    return {.command = {"tool-select", tr("Select"),
                        tr("Click to move the playhead and see what sounds there. Drag to select."), tr("V"), "select"},
            .purpose = Purpose::Select,
            .cursor = Qt::ArrowCursor};
}

void SelectTool::preview(QPainter& painter, const Drag& drag, const QColor&) const {
    if (!drag.isClick()) {
        drawSelection(painter, drag.canvas.rectOf(patchOf(drag, pulse_)));
    }
}

void SelectTool::finish(const Drag& drag, Document& document) const {
    if (!drag.isClick()) {
        document.setSelection(patchOf(drag, pulse_));
        return;
    }
    const PaintPoint& point = drag.path.front();
    document.setSelection({});
    transport_.seek(point.seconds);
    if (const FitPtr fit = document.shownFit()) {
        document.selectComponents(componentsAt(fit->factors, point.seconds, point.hertz));
    }
}

void drawSelection(QPainter& painter, const QRectF& rect) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(QPen(Qt::white, 1, Qt::DashLine));
    painter.setBrush(QColor(255, 255, 255, 30));
    painter.drawRect(rect);
    painter.restore();
}

} // namespace unbraid
