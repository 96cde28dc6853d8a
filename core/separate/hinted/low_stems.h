#pragma once

#include "core/dsp/stft.h"

namespace unbraid::hinted {

/// The lowest bins of each stem in some frames. They always add up to the song.
class LowStems {
public:
    explicit LowStems(std::vector<Spectra> masked) : masked_(std::move(masked)), now_(masked_) {}

    std::size_t count() const { return now_.size(); }
    Spectra stem(std::size_t n, Index bins) const { return now_[n].topRows(bins); }
    Spectra mix(Index bins) const;

    /// Each stem takes its `gains`, if it has any, from the others by their sizes. Between two stems that both have
    /// some, each counts by `mutual`.
    void move(std::span<const Spectra> gains, Index bins, Run frames, float mutual);

    /// What a stem has got so far, in all but the last of so many `bins`.
    /// A `start`, if the stem has one, has its own phase. So each frame gets only as much as its sound is new.
    /// What the user has `takenAway` must not come back with its repeats, so those cells get no louder.
    Spectra addedTo(std::size_t n, Index bins, Run frames, const Spectra& start, const Matrix& takenAway) const;

private:
    std::vector<Spectra> masked_;
    std::vector<Spectra> now_;
};

} // namespace unbraid::hinted
