// A split's inputs cut down to some of its frames, so that a short stretch can be fitted ahead of the whole song.
#pragma once

#include "core/separate/fit.h"
#include "core/separate/grouping.h"

namespace unbraid {

/// Some frames of a song, as a song of their own.
struct Excerpt {
    StftShape shape;
    int rate = 0;
    Run frames;

    SampleRange samples() const { return {frames.first * shape.hop, (frames.end() - 1) * shape.hop}; }
    TimeRange when() const {
        return {static_cast<double>(samples().begin) / rate, static_cast<double>(samples().end) / rate};
    }

    /// Each of these keeps what touches the excerpt, and counts time from its start.
    std::vector<Stroke> of(const std::vector<Stroke>& paint) const;
    Grouping of(const Grouping& grouping) const;
    /// Without starts, and of hints that have been laid on the song. The settings name the excerpt's window and hop.
    Recipe of(const Recipe& recipe) const;
    /// What a refit starts from. The fit's frames must have the excerpt's shape.
    Fit of(const Fit& fit) const;

    bool operator==(const Excerpt& other) const { return samples() == other.samples() && shape == other.shape; }
};

} // namespace unbraid
