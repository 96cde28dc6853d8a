// What the network is asked besides a stem's share.
#pragma once

#include "core/learned/answer.h"
#include "core/learned/hearing.h"

#include <optional>

namespace unbraid::learned {

inline constexpr double kLongestSolo = 45; ///< The seconds of an example that are used.

/// What the stem sounds like in those of the `counted` frames where the cue is teaching.
Timbre timbreTaught(const Heard& heard, const Cue& cue, Run counted, bool withLikeness = true);

/// `solo` is a recording in which a stem of `song`, or its like, plays alone. Nothing if it is mostly drums, which the
/// network finds better by name.
std::optional<Timbre> timbreOfSolo(const Audio& solo, const Audio& song, const Task& task = {});

/// The power of such a recording over the song's, both in mono.
float powerBeside(const Audio& solo, const Audio& song);

/// Pitches by half the frames: how likely it is that anyone plays that note.
Matrix allNotes(const Hearing& hearing, const Task& task = {});

} // namespace unbraid::learned
