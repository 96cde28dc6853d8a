#pragma once

#include "core/media/decode.h"
#include "core/project/batch/songs.h"

namespace unbraid::cli {

/// Decodes a file, or standard input. Throws Error or Cancelled.
Decoded readSong(const BatchSong& song, int track, const Task& task);

} // namespace unbraid::cli
