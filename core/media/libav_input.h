#pragma once

#include "core/media/container.h"

#include <memory>

extern "C" {
#include <libavformat/avformat.h>
}

namespace unbraid {

template <class Object, void (*Free)(Object**)>
struct AvFree {
    void operator()(Object* object) const { Free(&object); }
};

/// Owns a libav object, which `Free` releases.
template <class Object, void (*Free)(Object**)>
using AvPtr = std::unique_ptr<Object, AvFree<Object, Free>>;

/// A demuxer on an open file. It sees no name, so it goes by content, and it cannot follow a playlist elsewhere.
class LibavInput {
public:
    /// Reads the file as if the bytes `hidden` were not in it. Throws Error.
    LibavInput(QFile& file, bool ignoreLength, ByteRange hidden = {});
    LibavInput(const LibavInput&) = delete;
    LibavInput& operator=(const LibavInput&) = delete;

    AVFormatContext& format() const { return *format_; }
    /// Whether the demuxer's name starts with `name`.
    bool is(const char* name) const;

private:
    static void freeIo(AVIOContext** io);
    int read(std::uint8_t* bytes, int count);
    std::int64_t seek(std::int64_t offset, int whence);

    QFile& file_;
    ByteRange hidden_;
    qint64 position_ = 0;
    AvPtr<AVIOContext, freeIo> io_;
    AvPtr<AVFormatContext, avformat_close_input> format_;
};

} // namespace unbraid
