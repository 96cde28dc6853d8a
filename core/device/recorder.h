#pragma once

#include "core/base/audio.h"

namespace unbraid {

/// What is known of a take so far.
struct TakeFacts {
    int rate = 0;
    double start = 0; ///< Where in the cue's source the first sample lies, in seconds. It settles as timestamps come.
    float peak = 0;
    int dropouts = 0;
};

/// Receives a take on the sound thread.
class Recorder {
public:
    virtual ~Recorder() = default;

    /// An Error ends the take, and is reported as a fault.
    virtual void write(std::span<const float> mono, const TakeFacts& facts) = 0;
};

} // namespace unbraid
