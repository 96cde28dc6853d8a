#pragma once

#include "core/dsp/stft.h"

namespace unbraid::hinted {

/// The lowest bins of each stem in some frames. They always add up to the song.
class LowStems {
public:
    explicit LowStems(std::vector<Spectra> masked);

    std::size_t count() const { return now_.size(); }
    Index bins() const { return now_.front().rows(); }
    Index frames() const { return now_.front().cols(); }
    Spectra stem(std::size_t n, Index bins) const { return now_[n].topRows(bins); }
    Spectra mix(Index bins) const;
    float energy() const;

    /// Each stem takes its `gains`, if it has any, from the others by their sizes. Between two stems that both have
    /// some, each counts by `mutual`.
    void move(std::span<const Spectra> gains, Index bins, Run frames, float mutual);

    /// A stem takes from the last what it has got so far among the `others`, times a gain for each bin.
    void follow(const LowStems& others, std::size_t n, const Eigen::ArrayXf& gains);

    /// What a stem has got so far, in all but the last of so many `bins`.
    /// A `start`, if the stem has one, has its own phase. So each frame gets only as much as its sound is new.
    /// What the user has `takenAway` must not come back with its repeats, so those cells get no louder.
    Spectra addedTo(std::size_t n, Index bins, Run frames, const Spectra& start, const Matrix& takenAway) const;

private:
    std::vector<Spectra> now_;
    std::vector<Spectra> masked_; ///< Of all but the last.
};

} // namespace unbraid::hinted
