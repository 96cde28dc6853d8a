#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

#include <QMap>
#include <QStringList>

namespace unbraid {

struct Decoded {
    Audio audio;
    QMap<QString, QString> tags; ///< By the keys of tags.h.
    QStringList warnings;        ///< Sentences for the user that name the file: what was damaged or cleaned.
};

/// Reads the sound of an audio or video file, which is known by its content. A damaged file is read as far as it
/// goes, with a warning. Throws Cancelled, or Error naming the file and the cause. Any thread may call it.
Decoded decodeFile(const QString& path, const Task& task = {});

} // namespace unbraid
