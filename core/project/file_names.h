#pragma once

#include <QStringList>

namespace unbraid {

/// `name` as a part of a file name on any common file system: it cannot leave its folder, hide, or be too long.
QString safeFileName(const QString& name);

/// Safe names that differ even where letter case does not count. A repeat becomes "name (2)".
/// It gives the songs of a batch their base names, too.
QStringList distinctFileNames(const QStringList& names);

/// "baseName - name" for each of `names`, safe and distinct.
QStringList stemFileNames(const QString& baseName, const QStringList& names);

/// Equal for names that are one and the same on Windows or macOS.
QString foldedName(const QString& name);

} // namespace unbraid
