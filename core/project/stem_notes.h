#pragma once

#include "core/project/project.h"

namespace unbraid {

/// What a stem plays, in the song's time: its track of a score or the line that was followed for it, as paint has
/// corrected them, or else the notes that the network hears in it. There are none for drums, or for other sound without
/// pitch. Throws Cancelled.
std::vector<Note> notesOfStem(const Project& project, StemId stem, const Task& task = {});

} // namespace unbraid
