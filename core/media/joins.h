// Where the sound begins in a file, and where another file was joined to its end.
#pragma once

#include "core/media/file_part.h"

namespace unbraid {

/// The position after any ID3 tags at `position`. Taggers put them before files of every kind.
qint64 pastId3Tags(QIODevice& file, qint64 position);

bool isMp3Frame(const QByteArray& head);

/// The bytes before an MP3's gapless header, which hide that header from libav.
qint64 junkBeforeMp3Header(QIODevice& file);

/// The size of the first of the files that were joined end to end, or of the only one. It is at least 1.
qint64 sizeOfFirstFile(QIODevice& file);

} // namespace unbraid
