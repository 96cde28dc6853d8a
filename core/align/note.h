#pragma once

namespace unbraid {

struct Note {
    double begin = 0; ///< Seconds.
    double end = 0;
    float key = 0; ///< A MIDI key, with a fraction for the tuning.

    bool operator==(const Note&) const = default;
};

} // namespace unbraid
