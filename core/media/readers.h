// The two decoders behind decodeFile. Their errors give the cause, and leave naming the file to it.
#pragma once

#include "core/base/task.h"
#include "core/media/collector.h"
#include "core/media/container.h"

#include <QMap>
#include <optional>

namespace unbraid {

struct Reading {
    Collector samples;
    QMap<QString, QString> tags;
    bool cutShort = false; ///< It ended before the length that the file claims.
    bool damaged = false;  ///< Stretches inside it could not be decoded.
};

/// Nothing if libsndfile refuses the file, finds no sound in it, or is known to misread its kind.
std::optional<Reading> readWithSndfile(QFile& file, const Container& container, const Task& task);

Reading readWithLibav(QFile& file, const Container& container, const Task& task);

} // namespace unbraid
