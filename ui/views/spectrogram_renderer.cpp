#include "ui/views/spectrogram_renderer.h"

#include <QPainter>

namespace unbraid {

SpectrogramRenderer::~SpectrogramRenderer() {
    jobs_.cancel(job_);
}

void SpectrogramRenderer::request(Subject subject) {
    if (subject != wanted_) {
        wanted_ = std::move(subject);
        startNext();
    }
}

void SpectrogramRenderer::clear() {
    jobs_.cancel(job_);
    sonogram_.reset();
    wanted_.reset();
    shown_ = {};
    image_ = {};
}

void SpectrogramRenderer::draw(QPainter& painter, const Canvas& canvas) const {
    const Canvas& old = shown_.canvas;
    if (!hasPicture() || old.logarithmic != canvas.logarithmic) {
        return;
    }
    const Patch both{{std::max(old.when.begin, canvas.when.begin), std::min(old.when.end, canvas.when.end)},
                     std::max(old.lowHertz, canvas.lowHertz),
                     std::min(old.highHertz, canvas.highHertz)};
    if (const QRectF source = old.rectOf(both); source.isValid()) {
        painter.drawImage(canvas.rectOf(both), image_, source);
    }
}

void SpectrogramRenderer::startNext() {
    if (job_ != 0 || *wanted_ == shown_) {
        return;
    }
    const auto work = [this, subject = *wanted_, known = sonogram_](const Task& task) -> Job::Finish {
        const AudioPtr& song = subject.project.song().audio;
        const int window = subject.look.windowMilliseconds;
        const auto sonogram = known && known->song == song && known->windowMilliseconds == window
                                  ? known
                                  : std::make_shared<const Sonogram>(analyseSong(song, window, task));
        return [=, this, image = drawSpectrogram(subject, *sonogram, task)] {
            job_ = 0;
            sonogram_ = sonogram;
            shown_ = subject;
            image_ = image;
            startNext();
            emit pictureChanged();
        };
    };
    job_ = jobs_.start({.work = work, .abandoned = [this] { job_ = 0; }});
}

} // namespace unbraid
