#pragma once

#include "ui/views/song_plot.h"

namespace unbraid {

/// The markers, above the bars and beats, with the tempo and the key beside them. A drag loops whole bars or beats.
class BeatRuler : public SongPlot {
    Q_OBJECT

public:
    explicit BeatRuler(Workbench& bench);

signals:
    /// For the marker at the playhead.
    void renameAsked();

protected:
    void drawPicture(QPainter& painter) override;
    void drawOverlay(QPainter& painter) override;
    void press(const QMouseEvent& event) override;
    void moveTo(const QMouseEvent& event) override;
    void release(const QMouseEvent& event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void drawBeats(QPainter& painter) const;
    double pixelsBetween(const std::vector<double>& moments) const;
    /// The beats where there is room to aim at them, and else the bars.
    const std::vector<double>& steps() const;
    QRectF flagOf(const Marker& marker) const;
    std::optional<Marker> markerUnder(QPointF pixel) const;

    std::optional<QPointF> pressed_;
    bool dragged_ = false;
};

} // namespace unbraid
