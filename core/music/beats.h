#pragma once

#include "core/music/chroma.h"

namespace unbraid {

/// The pulse of a song, in seconds. Both lists rise, and are empty if none was found.
struct Beats {
    std::vector<double> beats;
    std::vector<double> bars; ///< Every third or every fourth beat.

    /// The usual number of beats a minute, or 0.
    double tempo() const;
};

/// Follows changes of tempo, but not of metre. A song must last eight seconds to have beats.
Beats findBeats(const Audio& song, const Chroma& chroma, const Task& task = {});

} // namespace unbraid
