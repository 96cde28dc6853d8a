#pragma once

#include "core/base/audio.h"

namespace unbraid {

/// Silence that belongs before the sample `at`.
struct Gap {
    Samples at = 0;
    Samples length = 0;
};

/// Gathers decoded blocks into Audio, cleaning invalid samples. It throws Error rather than grow past the limits.
class Collector {
public:
    /// `claimed` is the length that the file states, or 0. It is checked and reserved, but not trusted.
    Collector(int rate, int channels, Samples claimed);

    /// Channel c of the result is channel order[c] of `interleaved`. An empty order changes nothing.
    void append(std::span<const float> interleaved, std::span<const int> order = {});

    /// Cuts the end off, or adds silence.
    void resize(Samples length);

    /// The gaps must be in order.
    void insert(std::span<const Gap> gaps);

    int rate() const { return rate_; }
    int channels() const { return static_cast<int>(channels_.size()); }
    Samples length() const { return std::ssize(channels_.front()); }
    double seconds() const { return static_cast<double>(length()) / rate_; }
    /// How many samples were invalid.
    Samples cleaned() const { return cleaned_; }

    Audio finish() &&;

private:
    int rate_;
    Samples claimed_;
    std::vector<Channel> channels_;
    Samples cleaned_ = 0;
};

/// Sound that may change its rate and channels midway, as files that were joined do.
using Pieces = std::vector<Collector>;

double secondsOf(const Pieces& pieces);

/// Throws Error if the pieces together are past the limits.
void addPiece(Pieces& pieces, Collector piece);

/// One after another, at the highest rate and with the most channels among them. There must be at least one.
Audio joinPieces(Pieces pieces);

} // namespace unbraid
