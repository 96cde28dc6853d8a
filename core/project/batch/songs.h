// From the paths that name songs to the songs.
#pragma once

#include "core/base/task.h"

#include <QStringList>

namespace unbraid {

/// In place of a song's path.
inline constexpr auto kStandardInput = "-";

struct BatchSong {
    QString path;
    QString folder;   ///< Of its stems.
    QString baseName; ///< No other song in that folder has it.
    QString error;    ///< Why a folder or a playlist at `path` gave no songs.
};

struct SongList {
    std::vector<BatchSong> songs;
    QStringList remarks; ///< On what was passed over.
};

/// The files among `inputs`, and the songs in their folders and playlists, in an order that does not depend on the
/// machine. A folder's subfolders are repeated under `output`. What an earlier run wrote as the stems `stemNames` is no
/// song. Throws Cancelled.
SongList findSongs(const QStringList& inputs, const QString& output, const QStringList& stemNames, const Task& task);

} // namespace unbraid
