// What the network is asked besides a stem's share.
#pragma once

#include "core/learned/answer.h"
#include "core/learned/hearing.h"

namespace unbraid::learned {

/// The answer for a stem that plays one note at a time. The network is asked twice: the line through its first guess
/// that sounds most like the stem fills in the notes that the cue lacks, and replaces those that are not exact.
Reply follow(const Heard& heard, Cue cue);

/// What the stem sounds like in those of the `counted` frames where the cue is teaching.
Timbre timbreTaught(const Heard& heard, const Cue& cue, Run counted);

struct Solo {
    Timbre timbre;
    bool drums = false; ///< Whether it is mostly drums.
};

/// `solo` is a recording in which a stem of `song`, or its like, plays alone.
Solo listenToSolo(const Audio& solo, const Audio& song, const Task& task = {});

/// Pitches by half the frames: how likely it is that anyone plays that note.
Matrix allNotes(const Hearing& hearing, const Task& task = {});

} // namespace unbraid::learned
