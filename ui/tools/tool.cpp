#include "ui/tools/tool.h"

#include "ui/document/edits.h"
#include "ui/style/theme.h"

#include <QPainter>

namespace unbraid {
namespace {

QPolygonF pixelsOf(const std::vector<PaintPoint>& points, const Canvas& canvas, int overtone = 1) {
    QPolygonF pixels;
    for (const PaintPoint& point : points) {
        pixels << canvas.pixelOf({point.seconds, overtone * point.hertz});
    }
    return pixels;
}

QPen roundPen(const QColor& colour, double width) {
    return {colour, width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

} // namespace

void drawHarmonics(QPainter& painter, const std::vector<PaintPoint>& points, const Canvas& canvas,
                   const QColor& colour) {
    for (int overtone = 1; overtone <= 8; ++overtone) {
        painter.setPen(roundPen(withAlpha(colour.lighter(130), 1 - 0.09 * overtone), overtone == 1 ? 3 : 1));
        painter.drawPolyline(pixelsOf(points, canvas, overtone));
    }
}

bool Drag::isClick() const {
    const QPointF start = canvas.pixelOf(path.front());
    return std::ranges::all_of(
        path, [&](const PaintPoint& point) { return (canvas.pixelOf(point) - start).manhattanLength() < 4; });
}

Patch Drag::span() const {
    const auto [begin, end] = std::minmax(path.front().seconds, path.back().seconds);
    const auto [low, high] = std::minmax(path.front().hertz, path.back().hertz);
    return {{begin, end}, low, high};
}

void PaintingTool::preview(QPainter& painter, const Drag& drag, const QColor& colour) const {
    const Stroke stroke = strokeOf(drag);
    const QPolygonF pixels = pixelsOf(stroke.points, drag.canvas);
    if (pixels.isEmpty()) {
        return;
    }
    const QColor wash = withAlpha(stroke.tool == PaintTool::Eraser ? Qt::white : colour, 0.15 + 0.25 * stroke.strength);
    painter.setPen(QPen(colour, 1));
    painter.setBrush(wash);
    switch (stroke.tool) {
    case PaintTool::Box:
        painter.drawRect(pixels.boundingRect() & drag.canvas.rect);
        break;
    case PaintTool::Lasso:
        painter.drawPolygon(pixels);
        break;
    case PaintTool::Brush:
    case PaintTool::Eraser:
        painter.setRenderHint(QPainter::Antialiasing, false); // A long, wide, smooth path takes more than a frame.
        painter.setPen(roundPen(wash, drag.nib.size));
        pixels.size() == 1 ? painter.drawPoint(pixels.front()) : painter.drawPolyline(pixels);
        break;
    case PaintTool::Harmonic:
        drawHarmonics(painter, stroke.points, drag.canvas, colour);
        break;
    }
}

void PaintingTool::finish(const Drag& drag, Document& document) const {
    const Stroke stroke = strokeOf(drag);
    const bool erasing = stroke.tool == PaintTool::Eraser;
    const Split* split = document.currentSplit();
    const bool erasable = split && split->recipe.hints.kinds().testAnyFlags(HintKind::Paint | HintKind::Score);
    if (!stroke.points.empty() && (!erasing || erasable)) {
        addPaint(document, erasing ? Document::tr("Erase") : Document::tr("Paint"), {stroke});
    }
}

Stroke PaintingTool::strokeOf(const Drag& drag) const {
    Stroke stroke = shapeOf(drag);
    stroke.strength = drag.nib.strength / 100.0F;
    if (traits().sized) {
        // On a linear axis the tip is round where the stroke began.
        const Canvas& canvas = drag.canvas;
        const PaintPoint& start = drag.path.front();
        stroke.size = {canvas.secondsAt(drag.nib.size) - canvas.secondsAt(0),
                       2 * std::log2(canvas.hertzAt(canvas.yOf(start.hertz) - drag.nib.size / 2.0) / start.hertz)};
    }
    return stroke;
}

} // namespace unbraid
