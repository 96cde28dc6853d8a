#include "core/media/tags.h"

#include <sndfile.h>

namespace unbraid {
namespace {

/// Seven bits a byte, so that a size never looks like the start of an MPEG frame.
QByteArray syncSafe(qsizetype size) {
    QByteArray bytes;
    for (const int shift : {21, 14, 7, 0}) {
        bytes += static_cast<char>((size >> shift) & 127);
    }
    return bytes;
}

} // namespace

std::span<const TagName> tagNames() {
    static constexpr TagName kNames[] = {
        {"title", SF_STR_TITLE, "TIT2"},     {"artist", SF_STR_ARTIST, "TPE1"},
        {"album", SF_STR_ALBUM, "TALB"},     {"date", SF_STR_DATE, "TDRC"},
        {"genre", SF_STR_GENRE, "TCON"},     {"track", SF_STR_TRACKNUMBER, "TRCK"},
        {"comment", SF_STR_COMMENT, "COMM"}, {"copyright", SF_STR_COPYRIGHT, "TCOP"},
    };
    return kNames;
}

QString tagText(const char* bytes) {
    const QString text = QString::fromUtf8(bytes);
    return text.contains(QChar::ReplacementCharacter) ? QString::fromLatin1(bytes) : text;
}

QByteArray id3Tag(const QMap<QString, QString>& tags) {
    QByteArray frames;
    for (const TagName& name : tagNames()) {
        if (const QString value = tags.value(name.key); !value.isEmpty()) {
            QByteArray body("\x03"); // UTF-8
            if (name.sndfile == SF_STR_COMMENT) {
                body += QByteArray("XXX\0", 4); // No language, and no description.
            }
            body += value.toUtf8();
            frames += name.id3 + syncSafe(body.size()) + QByteArray(2, '\0') + body;
        }
    }
    return frames.isEmpty() ? frames : QByteArray("ID3\x04\0\0", 6) + syncSafe(frames.size()) + frames;
}

} // namespace unbraid
