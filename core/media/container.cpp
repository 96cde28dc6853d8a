#include "core/media/container.h"

#include <QtEndian>
#include <algorithm>
#include <numeric>

namespace unbraid {
namespace {

QByteArray bytesAt(QFile& file, qint64 position, qint64 count) {
    return position >= 0 && file.seek(position) ? file.read(count) : QByteArray();
}

/// Whether what follows a WAV's sound is another chunk or a tag, rather than more sound.
bool isTrailer(QFile& file, qint64 position) {
    const QByteArray head = bytesAt(file, position, 8);
    if (head.size() < 8 || head.startsWith("ID3") || head.startsWith("TAG") || head.startsWith("APETAGEX")) {
        return true;
    }
    return std::all_of(head.begin(), head.begin() + 4, [](char c) { return c >= ' ' && c <= '~'; }) &&
           qFromLittleEndian<quint32>(head.data() + 4) <= file.size() - position;
}

/// WAV, RF64 and AIFF: compares the size of the sound's chunk with the size of the file.
Container inspectChunks(QFile& file, bool aiff) {
    constexpr qint64 kLeastLostSound = 4096;         // Less than this after the last chunk is padding.
    constexpr qint64 kLeastPlaceholder = 0x7F000000; // Programs that write to a pipe claim 2 or 4 GiB, or nothing.
    qint64 wideSize = -1;
    bool counted = false;
    bool layoutFirst = false;
    for (qint64 position = 12;;) {
        const QByteArray head = bytesAt(file, position, 24);
        if (head.size() < 8) {
            return {};
        }
        const qint64 size =
            aiff ? qFromBigEndian<quint32>(head.data() + 4) : qFromLittleEndian<quint32>(head.data() + 4);
        position += 8;
        if (head.startsWith("ds64") && head.size() == 24) {
            wideSize = qFromLittleEndian<qint64>(head.data() + 16);
        } else if (head.startsWith("COMM")) {
            counted = true;
        } else if (head.startsWith("CHAN")) {
            layoutFirst = !counted;
        } else if (head.startsWith(aiff ? "SSND" : "data")) {
            const qint64 claimed = wideSize >= 0 ? wideSize : size;
            const bool placeholder = claimed == 0 || (wideSize < 0 && claimed >= kLeastPlaceholder);
            const qint64 surplus = file.size() - position - claimed;
            const bool more = !aiff && surplus > (claimed == 0 ? 0 : kLeastLostSound) &&
                              !isTrailer(file, position + claimed) && !isTrailer(file, position + claimed + 1);
            return {.needsLibav = more,
                    .ignoreLength = more,
                    .longerThanClaimed = more && !placeholder,
                    .cutShort = surplus < -1 && !placeholder,
                    .layoutFirst = layoutFirst};
        }
        position += size + size % 2;
    }
}

/// Walks the pages. A whole file ends with one that is flagged as the last of its stream.
Container inspectOgg(QFile& file) {
    constexpr qint64 kHeader = 27;
    constexpr char kFirstPage = 2;
    constexpr char kLastPage = 4;
    int streams = 0;
    bool ended = false;
    for (qint64 position = 0; position < file.size();) {
        const QByteArray head = bytesAt(file, position, kHeader + 255);
        if (head.size() < kHeader || !head.startsWith("OggS")) {
            // Damage in the middle shows as a short read; the pages after it may well end properly.
            ended = ended || file.size() - position > kHeader;
            break;
        }
        const QByteArray segments = head.mid(kHeader, static_cast<uchar>(head[kHeader - 1]));
        position += std::accumulate(segments.begin(), segments.end(), kHeader + segments.size(),
                                    [](qint64 sum, char size) { return sum + static_cast<uchar>(size); });
        streams += (head[5] & kFirstPage) != 0 ? 1 : 0;
        ended = (head[5] & kLastPage) != 0 && position <= file.size();
    }
    return {.needsLibav = streams > 1, .cutShort = !ended};
}

} // namespace

Container inspectContainer(QFile& file) {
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
    return {.needsLibav = !head.startsWith("fLaC") && !head.startsWith("caff") && !head.startsWith("riff")};
}

ByteRange junkBeforeMp3Header(QFile& file) {
    qint64 start = 0;
    if (const QByteArray tag = bytesAt(file, 0, 10); tag.size() == 10 && tag.startsWith("ID3")) {
        start =
            10 + std::accumulate(tag.begin() + 6, tag.end(), 0, [](int sum, char c) { return sum * 128 + (c & 127); });
    }
    const QByteArray head = bytesAt(file, start, 16384);
    for (const char* mark : {"Xing", "Info"}) {
        const qsizetype found = head.indexOf(mark);
        for (const qsizetype sideInfo : {36, 21, 13}) { // By MPEG version and channel count.
            const qsizetype frame = found - sideInfo;
            if (frame >= 0 && head[frame] == '\xFF' && (head[frame + 1] & 0xE6) == 0xE2) {
                return {start, frame};
            }
        }
    }
    return {};
}

} // namespace unbraid
