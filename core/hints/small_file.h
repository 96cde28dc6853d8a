#pragma once

#include <QByteArray>

class QString;

namespace unbraid {

/// All of a file. Throws Error if it cannot be read, or has more than `most` bytes.
QByteArray readSmallFile(const QString& path, qint64 most);

} // namespace unbraid
