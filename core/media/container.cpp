#include "core/media/container.h"

#include <QtEndian>
#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

namespace unbraid {
namespace {

constexpr qint64 kLeastPlaceholder = 0x7F000000; // Programs that write to a pipe claim 2 or 4 GiB, or nothing.

/// Whether what follows a WAV's sound is another chunk or a tag, rather than more sound.
bool isTrailer(QIODevice& file, qint64 position) {
    const QByteArray head = bytesAt(file, position, 8);
    if (head.size() < 8 || head.startsWith("ID3") || head.startsWith("TAG") || head.startsWith("APETAGEX")) {
        return true;
    }
    return std::all_of(head.begin(), head.begin() + 4, [](char c) { return c >= ' ' && c <= '~'; }) &&
           qFromLittleEndian<quint32>(head.data() + 4) <= file.size() - position;
}

/// WAV, RF64 and AIFF: compares the size of the sound's chunk with the size of the file.
Container inspectChunks(QIODevice& file, bool aiff) {
    constexpr qint64 kLeastLostSound = 4096; // Less than this after the last chunk is padding.
    Container found;
    qint64 wideSize = -1;
    bool counted = false;
    bool heard = false;
    for (qint64 position = 12; !found.ignoreLength;) {
        const QByteArray head = bytesAt(file, position, 24);
        if (head.size() < 8 || (heard && !isTrailer(file, position))) {
            break;
        }
        qint64 size = aiff ? qFromBigEndian<quint32>(head.data() + 4) : qFromLittleEndian<quint32>(head.data() + 4);
        position += 8;
        if (head.startsWith("ds64") && head.size() == 24) {
            wideSize = std::min(qFromLittleEndian<qint64>(head.data() + 16), 2 * file.size());
        } else if (head.startsWith("COMM")) {
            counted = true;
        } else if (head.startsWith("CHAN")) {
            found.layoutFirst = !counted;
        } else if (head.first(4).toLower() == "id3 ") {
            found.id3 = {position, size};
        } else if (head.startsWith(aiff ? "SSND" : "data") && !std::exchange(heard, true)) {
            size = wideSize >= 0 ? wideSize : size;
            const bool placeholder = size == 0 || (wideSize < 0 && size >= kLeastPlaceholder);
            const qint64 surplus = file.size() - position - size;
            found.needsLibav = found.ignoreLength = !aiff && surplus > (size == 0 ? 0 : kLeastLostSound) &&
                                                    !isTrailer(file, position + size) &&
                                                    !isTrailer(file, position + size + 1);
            found.longerThanClaimed = found.ignoreLength && !placeholder;
            found.cutShort = surplus < -1 && !placeholder;
        }
        position += size + size % 2;
    }
    return found;
}

/// Whether a 64-bit size, which is not the placeholder of a pipe, reaches past the end of the file.
bool overreaches(const QIODevice& file, qint64 position, qint64 size) {
    constexpr qint64 kLeastWidePlaceholder = qint64{1} << 55;
    constexpr qint64 kPadding = 8;
    return size < kLeastWidePlaceholder && size > file.size() - position + kPadding;
}

bool isCafCutShort(QIODevice& file) {
    constexpr qint64 kHeader = 12;
    for (qint64 position = 8;;) {
        const QByteArray head = bytesAt(file, position, kHeader);
        const qint64 size = head.size() == kHeader ? qFromBigEndian<qint64>(head.data() + 4) : -1;
        if (head.startsWith("data") || size < 0 || size > file.size()) {
            return overreaches(file, position + kHeader, size);
        }
        position += kHeader + size;
    }
}

/// The file is a header and a segment. Each has a name of four bytes, and a size whose leading zeros count its bytes.
bool isMatroskaCutShort(QIODevice& file) {
    qint64 position = 0;
    qint64 size = 0;
    for (int element = 0; element < 2; ++element) {
        const QByteArray field = bytesAt(file, position += size + 4, 8);
        if (field.size() < 8 || field.front() == 0) {
            return false;
        }
        const int width = 1 + std::countl_zero(static_cast<uchar>(field.front()));
        const quint64 unknown = (quint64{1} << 7 * width) - 1;
        size = static_cast<qint64>(qFromBigEndian<quint64>(field.data()) >> 8 * (8 - width) & unknown);
        position += width;
        if (std::cmp_equal(size, unknown)) {
            return false;
        }
    }
    return overreaches(file, position, size);
}

/// Of the kinds that state their size near their start.
bool isCutShort(QIODevice& file) {
    const QByteArray head = bytesAt(file, 0, 24).leftJustified(24, '\0');
    const auto narrowly = [&](qint64 position, qint64 size) {
        return size < kLeastPlaceholder && overreaches(file, position, size);
    };
    if (head.startsWith("riff")) { // W64
        return overreaches(file, 0, qFromLittleEndian<qint64>(head.data() + 16));
    }
    if (head.startsWith("RIFF")) { // AVI
        return narrowly(8, qFromLittleEndian<quint32>(head.data() + 4));
    }
    if (head.startsWith(".snd")) {
        return narrowly(qFromBigEndian<quint32>(head.data() + 4), qFromBigEndian<quint32>(head.data() + 8));
    }
    return head.startsWith("caff") ? isCafCutShort(file)
                                   : head.startsWith("\x1A\x45\xDF\xA3") && isMatroskaCutShort(file);
}

/// Walks the pages. A whole file ends with one that is flagged as the last of its stream.
Container inspectOgg(QIODevice& file) {
    constexpr qint64 kPageHeader = 27;
    int streams = 0;
    bool ended = false;
    qint64 position = 0;
    while (const std::optional<OggPage> page = oggPageAt(file, position)) {
        position = page->end;
        streams += page->first ? 1 : 0;
        ended = page->last && position <= file.size();
    }
    // Damage in the middle shows as a short read; the pages after it may well end properly.
    return {.needsLibav = streams > 1, .cutShort = !ended && file.size() - position <= kPageHeader};
}

} // namespace

Container inspectContainer(QIODevice& file) {
    const QByteArray head = bytesAt(file, 0, 12);
    if ((head.startsWith("RIFF") || head.startsWith("RF64")) && head.endsWith("WAVE")) {
        return inspectChunks(file, false);
    }
    if (head.startsWith("FORM") && (head.endsWith("AIFF") || head.endsWith("AIFC"))) {
        return inspectChunks(file, true);
    }
    if (head.startsWith("OggS")) {
        return inspectOgg(file);
    }
    // libsndfile stops early in an MP3 that has no header, and its MP3 decoder prints to the terminal.
    return {.needsLibav = !head.startsWith("fLaC") && !head.startsWith("caff") && !head.startsWith("riff"),
            .cutShort = isCutShort(file)};
}

std::optional<OggPage> oggPageAt(QIODevice& file, qint64 position) {
    constexpr qint64 kHeader = 27;
    const QByteArray head = bytesAt(file, position, kHeader + 255);
    if (head.size() < kHeader || !head.startsWith("OggS")) {
        return std::nullopt;
    }
    const QByteArray segments = head.mid(kHeader, static_cast<uchar>(head[kHeader - 1]));
    return OggPage{.end = std::accumulate(segments.begin(), segments.end(), position + kHeader + segments.size(),
                                          [](qint64 sum, char size) { return sum + static_cast<uchar>(size); }),
                   .first = (head[5] & 2) != 0,
                   .last = (head[5] & 4) != 0};
}

} // namespace unbraid
