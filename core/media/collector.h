#pragma once

#include "core/base/audio.h"

namespace unbraid {

/// Gathers decoded blocks into Audio, cleaning invalid samples. It throws Error rather than grow past the limits.
class Collector {
public:
    /// `claimed` is the length that the file states, or 0. It is checked and reserved, but not trusted.
    Collector(int rate, int channels, Samples claimed);

    /// Channel c of the result is channel order[c] of `interleaved`. An empty order changes nothing.
    void append(std::span<const float> interleaved, std::span<const int> order = {});

    /// Cuts the end off, or adds silence.
    void resize(Samples length);

    int rate() const { return rate_; }
    int channels() const { return static_cast<int>(channels_.size()); }
    Samples length() const { return std::ssize(channels_.front()); }
    /// How many samples were invalid.
    Samples cleaned() const { return cleaned_; }

    Audio finish() &&;

private:
    int rate_;
    std::vector<std::vector<float>> channels_;
    Samples cleaned_ = 0;
};

} // namespace unbraid
