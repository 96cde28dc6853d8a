// From hints to each stem's share of the song.
#pragma once

#include "core/hints/inquiry.h"

#include <optional>

namespace unbraid {

/// Asks the network about each stem, a stretch at a time. It is a value, and copies share what was answered.
class Finder {
public:
    /// The hints must have been laid on the song, and the rest is the last of `stems`. With `melodic`, each is taken to
    /// play one note at a time. What `earlier` has found is kept as far as it still holds.
    Finder(const Hints& hints, std::span<const StemId> stems, bool melodic, const Audio& song,
           std::shared_ptr<const learned::Hearing> hearing, const Finder* earlier, const Task& task);

    const learned::Hearing& hearing() const { return *hearing_; }
    std::vector<GuideMatch> matches() const;
    /// Empty for the rest.
    const Studies& studiesOf(StemId stem) const;

    /// If `earlier` differed only by some paint, the frames whose findings that has changed.
    const std::optional<std::vector<Run>>& repainted() const { return repainted_; }

    /// Listens to these frames and answers for them, where that is still to do.
    void work(const Audio& song, std::span<const Run> frames, const Task& task);

    /// A finding for each stem, in frames that have been worked on. Their shares add up to at most 1, and that of the
    /// rest has only its written notes. Any number of threads may call it.
    std::vector<Finding> findings(const Audio& song, Run frames, const Task& task) const;

private:
    std::shared_ptr<const learned::Hearing> hearing_;
    std::vector<Inquiry> inquiries_;
    Hints rests_; ///< Its scores.
    StemId rest_;
    std::optional<std::vector<Run>> repainted_;
};

} // namespace unbraid
