#pragma once

namespace unbraid {

/// A stretch of a take that runs along with the song without a break. All is in seconds.
struct Passage {
    double begin = 0; ///< In the take.
    double end = 0;
    double start = 0; ///< Where in the song the take's first sample lies, by this passage's reckoning.

    bool operator==(const Passage&) const = default;
};

} // namespace unbraid
