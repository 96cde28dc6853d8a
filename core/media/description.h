// What a file says about its sound, as opposed to the sound itself.
#pragma once

#include "core/media/container.h"
#include "core/media/decode.h"

namespace unbraid {

struct Description {
    SoundTracks tracks;
    QMap<QString, QString> tags;
};

/// Of the sound track `track`, as for decodeFile. It is empty for what libav cannot open, and throws Error only if the
/// file has sound, but not that track.
Description describe(QIODevice& file, const Container& container, int track);

/// The tags in a bare ID3 tag.
QMap<QString, QString> readId3Tag(QByteArray tag);

/// Whether libav is sure that the file has a sound track. It decodes no picture to find out.
bool seemsToHoldSound(QIODevice& file);

} // namespace unbraid
