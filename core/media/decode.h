// Any thread may call these.
#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

#include <QMap>
#include <QStringList>

class QIODevice;

namespace unbraid {

struct SoundTracks {
    QStringList labels; ///< For the user, such as "2: Commentary, eng, AAC, 2 channels".
    int chosen = 1;     ///< From 1.
};

struct Decoded {
    Audio audio;
    QMap<QString, QString> tags; ///< By the keys of tags.h.
    SoundTracks tracks;
    QStringList warnings; ///< Sentences for the user that name the file: what was damaged, cleaned or left out.
};

/// Reads the sound of an audio or video file, which is known by its content. `track` counts its sound tracks from 1,
/// and 0 is the main one. A damaged file is read as far as it goes, with a warning. Throws Cancelled, or Error naming
/// the file and the cause.
Decoded decodeFile(const QString& path, const Task& task = {}, int track = 0);

/// The same for what is open for reading, and can seek. Messages call it `name`.
Decoded decodeDevice(QIODevice& file, const QString& name, const Task& task = {}, int track = 0);

/// With the main one chosen. There are none in a file that cannot be read.
SoundTracks soundTracksOf(const QString& path);

/// Whether a file is meant as sound, by its name or else its content. So a damaged song counts, and a cover does not.
bool isSoundFile(const QString& path);

/// Those of files that hold only sound, in lower case and without the dot.
QStringList soundSuffixes();

} // namespace unbraid
