// The paint file: JSON with strokes in seconds and hertz. docs/files.md describes it.
#pragma once

#include "core/hints/stroke.h"

#include <QStringList>

namespace unbraid {

/// The name that stands for a split's last stem, in every language.
inline const QString kRestName = QStringLiteral("rest");

struct PaintFile {
    QStringList stems;
    std::vector<Stroke> strokes; ///< Each `stem` is a position in `stems`.

    bool operator==(const PaintFile&) const = default;
};

/// Reads UTF-8, UTF-16 or UTF-32. Letter case counts neither in keys and tools nor between stems.
/// Throws Error, naming `name`, the stroke and the cause.
PaintFile parsePaint(const QByteArray& bytes, const QString& name);

QByteArray serializePaint(const PaintFile& paint);

/// These two throw Error.
PaintFile readPaintFile(const QString& path);
void writePaintFile(const QString& path, const PaintFile& paint);

} // namespace unbraid
