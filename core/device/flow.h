#pragma once

#include <vector>

namespace unbraid {

/// Says when a point of a stream leaves the speakers, or reached the microphone. Both are in seconds.
struct Stamp {
    double position = 0; ///< Since the stream's first frame.
    double time = 0;     ///< On a clock that all streams share.
};

/// What went through a stream since the last look.
struct Flow {
    std::vector<Stamp> stamps;
    bool droppedOut = false;
    double now = 0; ///< The position that is in the air at this moment.

    // Only from a microphone.
    int rate = 0;
    double first = 0; ///< The position of the first sample.
    std::vector<float> mono;
    float peak = 0; ///< Of any one channel.
};

} // namespace unbraid
