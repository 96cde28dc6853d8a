#pragma once

#include "ui/views/song_plot.h"
#include "ui/views/spectrogram_renderer.h"

namespace unbraid {

class Piano;

/// The song as a picture, with its paint, its pitch lines and the selection. The tool in hand works on it.
class SpectrogramView : public SongPlot {
    Q_OBJECT

public:
    explicit SpectrogramView(Workbench& bench);

    bool hasPicture() const { return renderer_.hasPicture(); }

signals:
    void pictureChanged();

protected:
    void layOut() override;
    void drawPicture(QPainter& painter) override;
    void drawOverlay(QPainter& painter) override;
    void press(const QMouseEvent& event) override;
    void moveTo(const QMouseEvent& event) override;
    void release(const QMouseEvent& event) override;
    void resizeEvent(QResizeEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void requestPicture();
    void followPlayhead(double seconds);

    SpectrogramRenderer renderer_;
    Piano* piano_;
    std::optional<QPointF> pointer_; ///< While it is over the picture.
    double lastPlayhead_ = 0;
    bool scrubbing_ = false;
    std::weak_ptr<const Fit> scoredFit_;
    std::vector<ScorePart> scoreParts_; ///< Of that fit, as its paint has corrected them.
};

} // namespace unbraid
