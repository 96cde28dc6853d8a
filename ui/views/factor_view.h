#pragma once

#include "ui/views/colours.h"
#include "ui/views/song_plot.h"

namespace unbraid {

/// What the plots of W and H share: a lane for each component, which the tool in hand selects or gives to a stem.
class FactorView : public SongPlot {
    Q_OBJECT

public:
    /// The lane of a row of the component model. It may lie out of view.
    QRectF laneOf(int row) const;

protected:
    FactorView(Workbench& bench, Axes axes, const QString& name, const QString& help, QMargins margins);

    /// The picture of one lane, which is stretched over it.
    virtual QImage imageOf(const ComponentModel::Row& row) = 0;
    /// The stretch of the song that a drag between two pixels covers.
    virtual TimeRange stretchOf(QPointF /*from*/, QPointF /*to*/) const { return {}; }

    /// Null unless the fit is of a shifted model.
    const Signature* signatureOf(ComponentId component) const;
    const ComponentModel& model() const { return bench().components; }
    const Glows::Table& glowsOf(QRgb colour) { return glows_.of(colour); }

    void drawPicture(QPainter& painter) override;
    void drawOverlay(QPainter& painter) override;
    void press(const QMouseEvent& event) override;
    void moveTo(const QMouseEvent& event) override;
    void release(const QMouseEvent& event) override;

private:
    int rowAt(QPointF pixel) const;
    void regroup(const std::vector<ComponentId>& components, TimeRange when);

    bool upright_; ///< Whether the lanes are columns.
    std::optional<QLineF> drag_;
    Glows glows_;
};

} // namespace unbraid
