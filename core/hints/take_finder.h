// Finds where guides lie in a song, and whether they belong to it at all.
#pragma once

#include "core/align/landscape.h"
#include "core/hints/hints.h"
#include "core/learned/hearing.h"

#include <optional>

namespace unbraid {

class TakeFinder {
public:
    /// `song` must outlive it. Unless `hearing` is of the song, it listens itself, to as much as it needs.
    TakeFinder(const Audio& song, std::shared_ptr<const learned::Hearing> hearing);

    GuideMatch locate(const Guide& guide, const Task& task = {});

    /// What it was given, or what it has heard of the whole song since.
    const std::shared_ptr<const learned::Hearing>& hearing() const { return hearing_; }

private:
    const Audio& song_;
    std::shared_ptr<const learned::Hearing> hearing_;
    std::optional<align::Landscape> whole_;
    Audio muffled_; ///< The song as leaks are looked for.
};

/// The guide as it lies by `match`: one without slack for each passage, and none if it was not found.
std::vector<Guide> piecesOf(const Guide& guide, const GuideMatch& match);

} // namespace unbraid
