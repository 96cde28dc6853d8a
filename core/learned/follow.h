// Asks the network twice: the second time with the notes of its first guess that sound most like the stem.
#pragma once

#include "core/learned/answer.h"

namespace unbraid::learned {

/// For a stem that plays one note at a time. The line fills in the notes that the cue lacks, and replaces those that
/// are not exact.
Reply followLine(const Heard& heard, const Cue& cue);

/// For a stem that plays several. Where the cue has no notes, the likely ones of the first guess stand in for them, and
/// both answers count.
Reply followChords(const Heard& heard, const Cue& cue);

/// For a song's only singer. The first guess seldom takes too much, but it drops phrases that sound unlike the voices
/// that the network knows. So the line only adds to it, where the cue has no notes.
Reply followSinger(const Heard& heard, const Cue& cue);

} // namespace unbraid::learned
