// A look at a file's framing, for the faults that the decoders pass over in silence.
#pragma once

#include <QFile>

namespace unbraid {

struct ByteRange {
    qint64 begin = 0;
    qint64 size = 0;
};

struct Container {
    bool needsLibav = false;        ///< libsndfile would read only a part of it.
    bool ignoreLength = false;      ///< A WAV whose sound runs to the end of the file, whatever its header says.
    bool longerThanClaimed = false; ///< As above, and the header's size is not a known placeholder.
    bool cutShort = false;
    /// An AIFF that names its speakers before it counts them, as FFmpeg's do. They are in WAV's order, and libsndfile
    /// reads out of bounds if asked for them.
    bool layoutFirst = false;
};

Container inspectContainer(QFile& file);

/// The junk between an MP3's tag and its gapless header, which hides that header from libav.
ByteRange junkBeforeMp3Header(QFile& file);

} // namespace unbraid
