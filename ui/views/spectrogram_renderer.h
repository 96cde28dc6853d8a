#pragma once

#include "ui/views/spectrogram_image.h"

namespace unbraid {

/// Keeps a picture of the spectrogram, and draws the next one in the background. While one is being drawn, only the
/// latest request waits.
class SpectrogramRenderer : public QObject {
    Q_OBJECT

public:
    explicit SpectrogramRenderer(Jobs& jobs) : jobs_(jobs) {}
    ~SpectrogramRenderer() override;

    void request(Subject subject);
    void clear();

    bool hasPicture() const { return !image_.isNull(); }
    /// Whether the picture is of the project that was last asked for, if not yet of the same part of it.
    bool showsLatestProject() const { return hasPicture() && wanted_ && shown_.project == wanted_->project; }
    /// Stretches the picture to wherever its part of the song now lies, so that no pan or zoom has to wait.
    void draw(QPainter& painter, const Canvas& canvas) const;

signals:
    void pictureChanged();

private:
    void startNext();

    Jobs& jobs_;
    Jobs::Id job_ = 0;
    std::shared_ptr<const Sonogram> sonogram_;
    std::optional<Subject> wanted_;
    Subject shown_;
    QImage image_;
};

} // namespace unbraid
