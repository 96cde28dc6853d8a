// What reading and writing with libav share.
#pragma once

#include <QIODevice>
#include <memory>
#include <span>

extern "C" {
#include <libavcodec/avcodec.h>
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

using AvCodec = AvPtr<AVCodecContext, avcodec_free_context>;
using AvFrame = AvPtr<AVFrame, av_frame_free>;
using AvPacket = AvPtr<AVPacket, av_packet_free>;

/// Returns what libav has just allocated, or throws std::bad_alloc.
template <class Object>
Object* allocated(Object* object) {
    return object ? object : throw std::bad_alloc();
}

/// Null if there is no decoder for the stream, or it refuses.
AvCodec openDecoder(const AVStream& stream);

/// Lets libav read an open device from its start, or write to one from its position on.
class LibavIo {
public:
    explicit LibavIo(QIODevice& device);
    LibavIo(const LibavIo&) = delete;
    LibavIo& operator=(const LibavIo&) = delete;

    AVIOContext* get() const { return io_.get(); }

private:
    static void freeIo(AVIOContext** io);
    int read(std::uint8_t* bytes, int count);
    int write(const std::uint8_t* bytes, int count);
    std::int64_t seek(std::int64_t offset, int whence);

    QIODevice& device_;
    qint64 origin_;
    qint64 position_ = 0;
    AvPtr<AVIOContext, freeIo> io_;
};

} // namespace unbraid
