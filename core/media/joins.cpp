#include "core/media/joins.h"

#include "core/media/container.h"

#include <QtEndian>
#include <functional>
#include <numeric>

namespace unbraid {
namespace {

/// The position of the first `mark` before `end` that `accepts`, or `end`.
qint64 findMark(QIODevice& file, QByteArrayView mark, qint64 end, const std::function<bool(qint64)>& accepts) {
    constexpr qint64 kBlock = 1 << 20;
    for (qint64 begin = 0; begin < end; begin += kBlock) {
        const QByteArray block = bytesAt(file, begin, std::min(kBlock, end - begin) + mark.size() - 1);
        for (qsizetype at = block.indexOf(mark); at >= 0; at = block.indexOf(mark, at + 1)) {
            if (accepts(begin + at)) {
                return begin + at;
            }
        }
    }
    return end;
}

/// The first frame from `begin` on that holds a gapless header before `end`, or `end`. An encoder starts a file so.
qint64 findMp3Header(QIODevice& file, qint64 begin, qint64 end) {
    for (const char* mark : {"Xing", "Info"}) {
        findMark(file, mark, end, [&](qint64 position) {
            constexpr qint64 kHeaderAndChecksum = 6;
            for (const qint64 before : {36, 21, 13}) { // By MPEG version and channel count.
                const QByteArray head = bytesAt(file, position - before, before);
                if (position - before >= begin && isMp3Frame(head) &&
                    head.sliced(kHeaderAndChecksum).count('\0') == before - kHeaderAndChecksum) {
                    end = position - before;
                    return true;
                }
            }
            return false;
        });
    }
    return end;
}

/// Where there is no gapless header, a tag with a frame after it marks the start. libav would lose that frame.
qint64 findSecondMp3(QIODevice& file) {
    return findMark(file, "ID3", findMp3Header(file, 1, file.size()), [&](qint64 position) {
        const QByteArray tag = bytesAt(file, position, 10);
        return tag.size() == 10 && tag[3] >= 2 && tag[3] <= 4 && tag[4] == 0 &&
               isMp3Frame(bytesAt(file, pastId3Tags(file, position), 2));
    });
}

qint64 findSecondFlac(QIODevice& file) {
    const qint64 second = findMark(file, "fLaC", file.size(), [&](qint64 position) {
        constexpr quint32 kStreamInfo = 34; // The type, 0, and the size of the block that must follow.
        const QByteArray block = bytesAt(file, position + 4, 4);
        return position > 0 && block.size() == 4 && (qFromBigEndian<quint32>(block.data()) & INT_MAX) == kStreamInfo;
    });
    const auto tagsIt = [&](qint64 tag) { return pastId3Tags(file, tag) == second; };
    return second == file.size() ? second : findMark(file, "ID3", second, tagsIt);
}

/// The first pages of a file's streams come before all others.
qint64 findSecondOgg(QIODevice& file) {
    bool begun = false;
    qint64 position = 0;
    while (const std::optional<OggPage> page = oggPageAt(file, position)) {
        if (begun && page->first) {
            return position;
        }
        begun = !page->first;
        position = page->end;
    }
    return file.size();
}

/// Whether a file of the same kind as `head` begins where the first says that it ends.
qint64 findSecondAt(QIODevice& file, const QByteArray& head, qint64 end) {
    const QByteArray next = end > head.size() ? bytesAt(file, pastId3Tags(file, end), 12) : QByteArray();
    return next.size() == 12 && next.first(4) == head.first(4) && next.last(4) == head.sliced(8, 4) ? end : file.size();
}

} // namespace

qint64 pastId3Tags(QIODevice& file, qint64 position) {
    constexpr qint64 kHeader = 10;
    for (QByteArray tag; (tag = bytesAt(file, position, kHeader)).size() == kHeader && tag.startsWith("ID3");) {
        const bool footer = tag[3] == 4 && (tag[5] & 0x10) != 0;
        position += (footer ? 2 : 1) * kHeader + std::accumulate(tag.begin() + 6, tag.end(), 0,
                                                                 [](int sum, char c) { return sum * 128 + (c & 127); });
    }
    return position;
}

bool isMp3Frame(const QByteArray& head) {
    return head.size() >= 2 && head[0] == '\xFF' && (head[1] & 0xE6) == 0xE2;
}

qint64 junkBeforeMp3Header(QIODevice& file) {
    constexpr qint64 kMostJunk = 16384;
    const qint64 header = findMp3Header(file, 0, kMostJunk);
    return header < kMostJunk ? header : 0;
}

qint64 sizeOfFirstFile(QIODevice& file) {
    const QByteArray head = bytesAt(file, 0, 24).leftJustified(24, '\0');
    if (head.startsWith("OggS")) {
        return findSecondOgg(file);
    }
    if (head.startsWith("RIFF")) {
        return findSecondAt(file, head, qint64{8} + qFromLittleEndian<quint32>(head.data() + 4));
    }
    if (head.startsWith("FORM")) {
        return findSecondAt(file, head, qint64{8} + qFromBigEndian<quint32>(head.data() + 4));
    }
    if (head.startsWith("riff")) {
        return findSecondAt(file, head, qFromLittleEndian<qint64>(head.data() + 16));
    }
    return head.startsWith("fLaC") ? findSecondFlac(file) : isMp3Frame(head) ? findSecondMp3(file) : file.size();
}

} // namespace unbraid
