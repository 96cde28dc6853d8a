// What the wand picks.
#pragma once

#include "core/base/audio.h"
#include "core/hints/stroke.h"

namespace unbraid {

/// How many seconds on each side of a point its note is followed.
inline constexpr double kNoteReachSeconds = 4;

/// The fundamental of the note that has an overtone at `point`, from its beginning to its end, with a point a frame.
/// It is empty if no note sounds there.
std::vector<PaintPoint> noteUnder(const Audio& audio, PaintPoint point);

} // namespace unbraid
