#pragma once

#include "ui/views/plot.h"
#include "ui/workbench/workbench.h"

namespace unbraid {

/// A plot whose axes are two of the viewport's dimensions. The wheel zooms it and the middle button pans it.
class SongPlot : public Plot {
    Q_OBJECT

public:
    /// What is in view, laid over the plot's area.
    Canvas canvas() const { return bench_.viewport.canvas(area()); }

protected:
    struct Axes {
        Dimension across;
        Dimension along; ///< The vertical one.
    };

    SongPlot(Workbench& bench, Axes axes, const QString& name, const QString& help, QMargins margins);

    /// What the left button does. `moveTo` is also called while no button is down.
    virtual void press(const QMouseEvent& event) = 0;
    virtual void moveTo(const QMouseEvent& event) = 0;
    virtual void release(const QMouseEvent& event) = 0;

    Workbench& bench() const { return bench_; }
    void drawPlayhead(QPainter& painter, const Canvas& canvas) const;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// From 0 at the start of each axis to 1 at its end.
    QPointF fractionsAt(QPointF pixel) const;

    Workbench& bench_;
    Axes axes_;
    QPointF grip_;
};

} // namespace unbraid
