#include "core/media/tags.h"

#include <QDataStream>
#include <QIODevice>
#include <array>
#include <bit>
#include <sndfile.h>

namespace unbraid {
namespace {

constexpr char kFrontCoverCode = 3; ///< In ID3 and in FLAC.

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
        {"title", SF_STR_TITLE, "TIT2"},
        {"artist", SF_STR_ARTIST, "TPE1"},
        {"album", SF_STR_ALBUM, "TALB"},
        {"date", SF_STR_DATE, "TDRC"},
        {"genre", SF_STR_GENRE, "TCON"},
        {"track", SF_STR_TRACKNUMBER, "TRCK"},
        {"comment", SF_STR_COMMENT, "COMM"},
        {"copyright", SF_STR_COPYRIGHT, "TCOP"},
        {"album_artist", 0, "TPE2"},
        {"composer", 0, "TCOM"},
        {"disc", 0, "TPOS"},
        {"bpm", 0, "TBPM", "WM/BeatsPerMinute"},
        {"initialkey", 0, "TKEY", "key WM/InitialKey"},
        {"lyrics", 0, "USLT", "lyrics- unsyncedlyrics WM/Lyrics"},
    };
    return kNames;
}

QString tagText(const char* bytes) {
    const QString text = QString::fromUtf8(bytes);
    return text.contains(QChar::ReplacementCharacter) ? QString::fromLatin1(bytes) : text;
}

QByteArray pictureType(const QByteArray& picture) {
    return picture.startsWith("\xFF\xD8\xFF") ? "image/jpeg" : picture.startsWith("\x89PNG") ? "image/png" : "";
}

QByteArray coverIn(const QMap<QString, QString>& tags) {
    const QByteArray cover = QByteArray::fromBase64(tags.value(kCoverTag).toLatin1());
    return pictureType(cover).isEmpty() ? QByteArray() : cover;
}

quint64 usualSpeakers(int channels) {
    constexpr std::array kMasks = {0x4, 0x3, 0x7, 0x33, 0x37, 0x3F, 0x70F, 0x63F};
    return channels >= 1 && channels <= std::ssize(kMasks) ? kMasks[channels - 1] : 0;
}

quint64 speakersIn(const QMap<QString, QString>& tags, int channels) {
    constexpr int kSpeakersOfWav = 18;
    const quint64 mask = tags.value(kSpeakersTag).toULongLong();
    return channels > 2 && std::popcount(mask) == channels && mask >> kSpeakersOfWav == 0 ? mask
                                                                                          : usualSpeakers(channels);
}

QByteArray id3Tag(const QMap<QString, QString>& tags) {
    QByteArray frames;
    const auto add = [&](const char* name, const QByteArray& content) {
        constexpr char kUtf8 = 3;
        frames += name + syncSafe(content.size() + 1) + QByteArray(2, '\0') + kUtf8 + content;
    };
    for (const TagName& name : tagNames()) {
        if (const QString value = tags.value(name.key); !value.isEmpty()) {
            const bool spoken = *name.id3 != 'T'; // A comment or lyrics, here with no language and no description.
            add(name.id3, QByteArray("XXX\0", spoken ? 4 : 0) + value.toUtf8());
        }
    }
    if (const QByteArray cover = coverIn(tags); !cover.isEmpty()) {
        add("APIC", pictureType(cover) + '\0' + kFrontCoverCode + '\0' + cover);
    }
    return frames.isEmpty() ? frames : QByteArray("ID3\x04\0\0", 6) + syncSafe(frames.size()) + frames;
}

QByteArray oggPicture(const QByteArray& cover) {
    constexpr int kUnknowns = 5; // The description, width, height, depth and number of colours.
    QByteArray block;
    QDataStream out(&block, QIODevice::WriteOnly); // It puts the size before each array.
    out << quint32{kFrontCoverCode} << pictureType(cover);
    for (int field = 0; field < kUnknowns; ++field) {
        out << quint32{0};
    }
    out << cover;
    return block.toBase64();
}

} // namespace unbraid
