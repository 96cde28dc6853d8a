#include "ui/document/pulse.h"

#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kSnapKey = "window/snapToBeats";

} // namespace

Pulse::Pulse(Document& document) : document_(document) {
    connect(&document, &Document::opened, this, &Pulse::measureSong);
}

bool Pulse::snaps() {
    return QSettings().value(kSnapKey).toBool();
}

void Pulse::setSnaps(bool on) {
    QSettings().setValue(kSnapKey, on);
}

void Pulse::measureSong() {
    beats_ = {};
    key_.reset();
    emit changed();
    if (const AudioPtr song = document_.project().song().audio) {
        document_.jobs().start({.work = [this, song](const Task& task) -> Job::Finish {
            const Chroma chroma = chromaOf(*song, task);
            return [this, beats = findBeats(*song, chroma, task), key = findKey(chroma)] {
                beats_ = beats;
                key_ = key;
                emit changed();
            };
        }});
    }
}

double snappedTo(const std::vector<double>& moments, double seconds) {
    constexpr double kFarthestSeconds = 3;
    const auto distance = [&](double moment) { return std::abs(moment - seconds); };
    const auto nearest = std::ranges::min_element(moments, {}, distance);
    return nearest != moments.end() && distance(*nearest) < kFarthestSeconds ? *nearest : seconds;
}

} // namespace unbraid
