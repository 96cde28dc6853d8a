#include "ui/sound/transport.h"

namespace unbraid {

Transport::Transport(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::opened, this, [this] {
        pause();
        seek(0);
    });
}

void Transport::play() {
    document_.tell(tr("There is no sound device to play on."), Severity::Warning);
}

void Transport::pause() {
    if (std::exchange(playing_, false)) {
        emit playingChanged(false);
    }
}

void Transport::seek(double seconds) {
    const Project& project = document_.project();
    position_ = std::clamp(seconds, 0.0, project.empty() ? 0 : project.audio().seconds());
    emit positionChanged(position_);
}

void Transport::setComparing(bool on) {
    if (std::exchange(comparing_, on) != on) {
        emit comparingChanged(on);
    }
}

void Transport::audition(Source, SampleRange) {
    play();
}

float Transport::level(StemId) const {
    return 0;
}

} // namespace unbraid
