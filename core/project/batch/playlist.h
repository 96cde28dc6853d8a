#pragma once

#include <QStringList>

namespace unbraid {

/// By its name: .m3u or .m3u8.
bool isPlaylist(const QString& path);

/// The paths that a playlist names, in its order. One that cannot be found, or a web address, is still among them.
/// Throws Error.
QStringList readPlaylist(const QString& path);

} // namespace unbraid
