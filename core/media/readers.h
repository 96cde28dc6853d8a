// The two decoders behind decodeFile. Their errors give the cause, and leave naming the file to it.
#pragma once

#include "core/base/task.h"
#include "core/media/collector.h"
#include "core/media/container.h"

#include <QMap>
#include <optional>

namespace unbraid {

struct Reading {
    Pieces pieces;
    QMap<QString, QString> tags; ///< libsndfile's. libav's are read by `describe`.
    bool cutShort = false;       ///< It ended before the length that the file claims.
    bool damaged = false;        ///< Stretches inside it could not be decoded.
};

/// Nothing if libsndfile refuses the file, finds no sound in it, or is known to misread its kind.
std::optional<Reading> readWithSndfile(QIODevice& file, const Container& container, const Task& task);

/// `track` is as for decodeFile.
Reading readWithLibav(QIODevice& file, const Container& container, int track, const Task& task);

} // namespace unbraid
