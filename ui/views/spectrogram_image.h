#pragma once

#include "ui/views/loudness.h"

#include <QImage>

namespace unbraid {

/// All that the picture of the spectrogram depends on.
struct Subject {
    Project project;
    StemId currentStem = kSongStem;
    std::vector<ComponentId> lit; ///< Of the current stem's split.
    Look look;
    Canvas canvas; ///< In pixels of the screen, from the origin.

    bool operator==(const Subject&) const = default;
};

/// Any thread may call it. Throws Cancelled.
QImage drawSpectrogram(const Subject& subject, const Sonogram& sonogram, const Task& task);

} // namespace unbraid
