#include "ui/views/song_plot.h"

#include <QMouseEvent>
#include <QPainter>

namespace unbraid {

SongPlot::SongPlot(Workbench& bench, Axes axes, const QString& name, const QString& help, QMargins margins)
    : Plot(name, help, margins), bench_(bench), axes_(axes) {
    setFocusPolicy(Qt::ClickFocus);
    connect(&bench.viewport, &Viewport::moved, this, [this](Dimension dimension) {
        if (dimension == axes_.across || dimension == axes_.along) {
            redraw();
        }
    });
    connect(&bench.viewport, &Viewport::lookChanged, this, &SongPlot::redraw);
    connect(&bench.document, &Document::opened, this, &SongPlot::redraw);
    if (axes.across == Dimension::Time) {
        connect(&bench.transport, &Transport::positionChanged, this, &SongPlot::redrawOverlay);
    }
}

void SongPlot::drawPlayhead(QPainter& painter, const Canvas& canvas) const {
    const QColor colour = bench_.transport.recording() ? QColor(0xFF5A55) : QColor(Qt::white);
    painter.fillRect(QRectF(std::round(canvas.xOf(bench_.transport.position())), 0, 1, height()), colour);
}

void SongPlot::mousePressEvent(QMouseEvent* event) {
    grip_ = fractionsAt(event->position());
    if (event->button() == Qt::LeftButton && !bench_.document.project().empty()) {
        press(*event);
    }
}

void SongPlot::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::MiddleButton) {
        const QPointF now = fractionsAt(event->position());
        bench_.viewport.pan(axes_.across, grip_.x() - now.x());
        bench_.viewport.pan(axes_.along, grip_.y() - now.y());
        grip_ = now;
    } else if (!bench_.document.project().empty()) {
        moveTo(*event);
    }
}

void SongPlot::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        release(*event);
    }
}

void SongPlot::wheelEvent(QWheelEvent* event) {
    // With Alt, some systems report an upright turn as a sideways one. Others keep Alt for themselves, hence Ctrl.
    const QPoint turn = event->angleDelta();
    const bool sideways = std::abs(turn.x()) > std::abs(turn.y());
    const double notches = (sideways ? turn.x() : turn.y()) / 120.0;
    const bool upright = event->modifiers().testAnyFlags(Qt::AltModifier | Qt::ControlModifier);
    const Dimension dimension = upright ? axes_.along : axes_.across;
    const QPointF anchor = fractionsAt(event->position());
    if (event->modifiers().testFlag(Qt::ShiftModifier) || (sideways && !upright)) {
        bench_.viewport.pan(dimension, (dimension == Dimension::Frequency ? 0.1 : -0.1) * notches);
    } else {
        bench_.viewport.zoom(dimension, std::pow(1.3, notches),
                             std::clamp(upright ? anchor.y() : anchor.x(), 0.0, 1.0));
    }
}

QPointF SongPlot::fractionsAt(QPointF pixel) const {
    const QRectF data = area();
    const double down = (pixel.y() - data.top()) / data.height();
    return {(pixel.x() - data.left()) / data.width(), axes_.along == Dimension::Frequency ? 1 - down : down};
}

} // namespace unbraid
