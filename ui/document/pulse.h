#pragma once

#include "core/music/beats.h"
#include "core/music/key.h"
#include "ui/document/document.h"

namespace unbraid {

/// The beats and the key of the open song, which are found in the background, and snapping to them.
class Pulse : public QObject {
    Q_OBJECT

public:
    explicit Pulse(Document& document);

    const Beats& beats() const { return beats_; }
    const std::optional<Key>& key() const { return key_; }

    /// Whether selections on the spectrogram snap to beats. It is remembered.
    static bool snaps();
    static void setSnaps(bool on);

signals:
    void changed();

private:
    void measureSong();

    Document& document_;
    Beats beats_;
    std::optional<Key> key_;
};

/// The nearest of some rising moments. Where there is none for a long way, `seconds` itself.
double snappedTo(const std::vector<double>& moments, double seconds);

} // namespace unbraid
