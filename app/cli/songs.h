// From the arguments that name songs to the songs, and from a song to its sound.
#pragma once

#include "app/cli/options.h"
#include "app/cli/terminal.h"
#include "core/media/decode.h"

namespace unbraid::cli {

struct BatchSong {
    QString path;
    QString folder;   ///< Of its stems.
    QString baseName; ///< No other song in that folder has it.
    QString error;    ///< Why a folder or a playlist at `path` gave no songs.
};

/// The files that the options name, and the songs in their folders and playlists, in an order that does not depend on
/// the machine. A folder's subfolders are repeated under the output. What an earlier run wrote as the stems `stemNames`
/// is no song.
std::vector<BatchSong> findSongs(const Options& options, const QStringList& stemNames, Terminal& terminal);

/// Decodes a file, or standard input. Throws Error or Cancelled.
Decoded readSong(const BatchSong& song, int track, const Task& task);

} // namespace unbraid::cli
