// Runs Answer over a whole song.
#pragma once

#include "core/learned/answer.h"
#include "core/learned/hearing.h"

namespace unbraid::learned {

/// Answers where the cue is teaching, and adds what the stem sounds like there to its timbre.
void learnTimbre(const Hearing& hearing, Cue& cue, const Task& task = {});

/// The reply for every frame. If `wanted` has a value a frame, stretches where it is 0 may be left at 0.
Reply consult(const Hearing& hearing, const Cue& cue, const Vector& wanted = {}, const Task& task = {});

/// The timbre of a recording in which the stem plays alone.
Timbre timbreOfSolo(const Audio& solo, const Task& task = {});

/// Pitches by half the frames: how likely it is that anyone plays that note.
Matrix allNotes(const Hearing& hearing, const Task& task = {});

} // namespace unbraid::learned
