#include "ui/tools/shape_tools.h"

#include "ui/document/edits.h"

namespace unbraid {

Tool::Traits BrushTool::traits() const {
    return {
        .command = {"tool-brush", tr("Brush"),
                    tr("Paint over sound that belongs to the current stem. To take sound out, paint it for the rest."),
                    tr("B"), "brush"},
        .sized = true};
}

Stroke BrushTool::shapeOf(const Drag& drag) const {
    return {.tool = PaintTool::Brush, .points = drag.path};
}

Tool::Traits EraserTool::traits() const {
    return {.command = {"tool-eraser", tr("Eraser"), tr("Rub out paint, of whichever stem."), tr("E"), "eraser"},
            .purpose = Purpose::Erase,
            .sized = true};
}

Stroke EraserTool::shapeOf(const Drag& drag) const {
    return {.tool = PaintTool::Eraser, .points = drag.path};
}

Tool::Traits BoxTool::traits() const {
    return {{"tool-box", tr("Box"), tr("Drag a box around sound that belongs to the current stem."), tr("X"), "box"}};
}

Stroke BoxTool::shapeOf(const Drag& drag) const {
    return drag.isClick() ? Stroke() : boxOver(drag.span(), drag.whole);
}

Tool::Traits TimeRangeTool::traits() const {
    return {.command = {"tool-time", tr("Time range"), tr("Drag over a stretch in which only the current stem sounds."),
                        tr("T"), "time"},
            .cursor = Qt::SplitHCursor};
}

Stroke TimeRangeTool::shapeOf(const Drag& drag) const {
    return drag.isClick() ? Stroke() : boxOver({drag.span().when}, drag.whole);
}

Tool::Traits BandTool::traits() const {
    return {.command = {"tool-band", tr("Frequency band"),
                        tr("Drag over frequencies that belong to the current stem throughout the song."), tr("F"),
                        "band"},
            .cursor = Qt::SplitVCursor};
}

Stroke BandTool::shapeOf(const Drag& drag) const {
    Patch band = drag.span();
    band.when = {};
    return drag.isClick() ? Stroke() : boxOver(band, drag.whole);
}

Tool::Traits LassoTool::traits() const {
    return {{"tool-lasso", tr("Lasso"), tr("Draw around sound that belongs to the current stem."), tr("A"), "lasso"}};
}

Stroke LassoTool::shapeOf(const Drag& drag) const {
    return drag.isClick() || drag.path.size() < 3 ? Stroke() : Stroke{.tool = PaintTool::Lasso, .points = drag.path};
}

} // namespace unbraid
