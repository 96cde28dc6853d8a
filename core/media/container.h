// A look at a file's framing, for the faults that the decoders pass over in silence.
#pragma once

#include "core/media/file_part.h"

#include <optional>

namespace unbraid {

struct Container {
    bool needsLibav = false;        ///< libsndfile would read only a part of it.
    bool ignoreLength = false;      ///< A WAV whose sound runs to the end of the file, whatever its header says.
    bool longerThanClaimed = false; ///< As above, and the header's size is not a known placeholder.
    bool cutShort = false;
    /// An AIFF that names its speakers before it counts them, as FFmpeg's do. They are in WAV's order, and libsndfile
    /// reads out of bounds if asked for them.
    bool layoutFirst = false;
    ByteRange id3; ///< The tag in a chunk of a WAV or an AIFF.
};

Container inspectContainer(QIODevice& file);

struct OggPage {
    qint64 end = 0;
    bool first = false; ///< Of its stream.
    bool last = false;
};

std::optional<OggPage> oggPageAt(QIODevice& file, qint64 position);

} // namespace unbraid
