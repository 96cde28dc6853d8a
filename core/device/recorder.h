#pragma once

#include "core/base/audio.h"

namespace unbraid {

/// What is known of a take so far. Its seconds are those that are heard, so at half speed twice the source's.
struct TakeFacts {
    int rate = 0;
    double start = 0; ///< Where in the cue's source the first sample lies, in seconds. It settles as timestamps come.
    float peak = 0;
    std::vector<double> gaps; ///< Where in the source each dropout ended, in seconds.
};

/// Receives a take on the sound thread.
class Recorder {
public:
    virtual ~Recorder() = default;

    /// An Error ends the take, and is reported as a fault.
    virtual void write(std::span<const float> mono, const TakeFacts& facts) = 0;

    /// Moves what was written from the sample `first` on. It leaves silence behind if it moves later, and covers what
    /// was there if it moves earlier. Both `first` and `first + by` are at least 0.
    virtual void move(Samples first, Samples by) = 0;
};

} // namespace unbraid
