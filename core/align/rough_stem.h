// How a stem from another program lies against its song.
#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

#include <optional>

namespace unbraid::align {

/// How many samples late a stem at the song's rate is: up to ten seconds, and more if their lengths differ.
/// There is none if the stem is no part of the song.
std::optional<Samples> delayOfStem(const Audio& stem, const Audio& song, const Task& task);

/// What a stem that lines up with the song has been multiplied by: negative if it was inverted, and exactly 1 or -1
/// unless its level is clearly not the song's.
float gainOfStem(const Audio& stem, const Audio& song);

/// For a mono stem that lines up, its level in each of the song's channels. They average 1, and are all exactly 1
/// unless it clearly lies to one side.
std::vector<float> placeOfStem(const Audio& stem, const Audio& song);

} // namespace unbraid::align
