#include "ui/tools/select_tool.h"

#include <QPainter>

namespace unbraid {
namespace {

/// A drag that is level, or made with Shift, means a stretch of time at all frequencies.
Patch patchOf(const Drag& drag) {
    constexpr double kLevelPixels = 12;
    const Patch patch = drag.span();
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
        drawSelection(painter, drag.canvas.rectOf(patchOf(drag)));
    }
}

void SelectTool::finish(const Drag& drag, Document& document) const {
    if (!drag.isClick()) {
        document.setSelection(patchOf(drag));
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
