#pragma once

#include <QIODevice>
#include <algorithm>

namespace unbraid {

struct ByteRange {
    qint64 begin = 0;
    qint64 size = 0;
};

/// Fewer than `count` at the end of the file, and none outside it.
inline QByteArray bytesAt(QIODevice& file, qint64 position, qint64 count) {
    return position >= 0 && position < file.size() && file.seek(position) ? file.read(count) : QByteArray();
}

/// A stretch of an open file, to be read as a file of its own.
class FilePart : public QIODevice {
public:
    /// By default it reaches to the end.
    FilePart(QIODevice& whole, qint64 begin, qint64 size = std::numeric_limits<qint64>::max())
        : whole_(whole), begin_(begin), size_(std::max<qint64>(std::min(size, whole.size() - begin), 0)) {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    qint64 size() const override { return size_; }

protected:
    qint64 readData(char* bytes, qint64 count) override {
        if (pos() >= size_) {
            return 0;
        }
        return whole_.seek(begin_ + pos()) ? whole_.read(bytes, std::min(count, size_ - pos())) : -1;
    }

    qint64 writeData(const char*, qint64) override { return -1; }

private:
    QIODevice& whole_;
    qint64 begin_;
    qint64 size_;
};

} // namespace unbraid
