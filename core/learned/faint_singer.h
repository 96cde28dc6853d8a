#pragma once

#include "core/learned/answer.h"

namespace unbraid::learned {

/// A faint singer's notes are also among a louder instrument's chords, and Answer, which judges a second at a time, may
/// take those. This tells whether it has: its notes lie mostly off the line that was given, while what little is heard
/// of a voice lies on that line far more than chance would have it. `counted` has a weight a frame.
bool passesOverSinger(const Reply& reply, const Heard& heard, const Cue& cue, const Vector& counted);

} // namespace unbraid::learned
