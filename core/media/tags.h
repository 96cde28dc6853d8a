#pragma once

#include <QMap>
#include <QString>
#include <span>

namespace unbraid {

/// A tag that is carried from a song to its stems.
struct TagName {
    const char* key; ///< In Decoded::tags, and in libav.
    int sndfile;
    const char* id3;
};

std::span<const TagName> tagNames();

/// Tags are UTF-8 as a rule, but older files hold Latin-1.
QString tagText(const char* bytes);

/// An ID3v2.4 tag, or nothing if there are no tags. libsndfile's own would garble all but Latin-1.
QByteArray id3Tag(const QMap<QString, QString>& tags);

} // namespace unbraid
