#pragma once

#include "ui/views/ticks.h"

#include <QWidget>

class QCustomPlot;

namespace unbraid {

/// A QCustomPlot with two layers to draw on: a picture, and an overlay that is quick to redraw without it.
class Plot : public QWidget {
    Q_OBJECT

public:
    /// The room for the labels of a frequency axis and of a time axis. Plots that share an axis line up by them.
    static constexpr int kSideMargin = 96;
    static constexpr int kRulerHeight = 22;

    /// Where the data lie.
    QRect area() const { return rect().marginsRemoved(margins_); }

    /// Writes the plots that show inside `frame` as a PNG or, if the path ends so, a PDF. Throws Error.
    static void saveAll(const QWidget& frame, const QString& path);

signals:
    /// What lies under the pointer, for the status bar. It is empty when the pointer leaves.
    void pointedAt(const QString& text);

protected:
    Plot(const QString& name, const QString& help, QMargins margins);

    /// Called before the picture is drawn.
    virtual void layOut() {}
    virtual void drawPicture(QPainter& /*painter*/) {}
    virtual void drawOverlay(QPainter& /*painter*/) {}

    /// Several calls in one turn of the event loop draw once.
    void redraw();
    void redrawOverlay();

    /// The labels stand `gap` pixels farther out than usual.
    void setTicks(Qt::Edge edge, const std::vector<Tick>& ticks, int gap = 0);
    /// Dim text in `rect`, which may lie in the margins if it is drawn with the picture.
    void drawCaption(QPainter& painter, const QRect& rect, const QString& text, int alignment = Qt::AlignCenter) const;
    QCustomPlot& chart() { return *chart_; }

    /// Shows the help as a tooltip over the margins, where it hides nothing.
    bool event(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    QMargins margins_;
    QCustomPlot* chart_;
};

} // namespace unbraid
