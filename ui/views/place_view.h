#pragma once

#include "ui/views/plot.h"
#include "ui/workbench/workbench.h"

namespace unbraid {

/// The stereo field: a dot for each component, from left to right by its place and upward by its pitch.
class PlaceView : public Plot {
    Q_OBJECT

public:
    explicit PlaceView(Workbench& bench);

    /// Of a row of the component model, whose fit must have places.
    QPointF centreOf(int row) const;

protected:
    void layOut() override;
    void drawPicture(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    int dots() const;

    Workbench& bench_;
};

} // namespace unbraid
