#include "core/media/libav_io.h"

#include <mutex>

namespace unbraid {

AvCodec openDecoder(const AVStream& stream) {
    const AVCodec* codec = avcodec_find_decoder(stream.codecpar->codec_id);
    AvCodec decoder(allocated(avcodec_alloc_context3(codec)));
    decoder->pkt_timebase = stream.time_base;
    if (!codec || avcodec_parameters_to_context(decoder.get(), stream.codecpar) < 0 ||
        avcodec_open2(decoder.get(), codec, nullptr) < 0) {
        return nullptr;
    }
    return decoder;
}

LibavIo::LibavIo(QIODevice& device) : device_(device), origin_(device.isWritable() ? device.pos() : 0) {
    static std::once_flag silenced;
    std::call_once(silenced, av_log_set_level, AV_LOG_QUIET);

    constexpr int kBuffer = 65536;
    io_.reset(allocated(avio_alloc_context(
        static_cast<unsigned char*>(allocated(av_malloc(kBuffer))), kBuffer, device.isWritable() ? 1 : 0, this,
        [](void* self, std::uint8_t* bytes, int count) { return static_cast<LibavIo*>(self)->read(bytes, count); },
        // The bytes are const from FFmpeg 7 on.
        [](void* self, auto* bytes, int count) { return static_cast<LibavIo*>(self)->write(bytes, count); },
        [](void* self, std::int64_t offset, int whence) {
            return static_cast<LibavIo*>(self)->seek(offset, whence);
        })));
}

void LibavIo::freeIo(AVIOContext** io) {
    av_freep(static_cast<void*>(&(*io)->buffer));
    avio_context_free(io);
}

int LibavIo::read(std::uint8_t* bytes, int count) {
    if (position_ >= device_.size() - origin_) {
        return AVERROR_EOF;
    }
    const qint64 got = device_.seek(origin_ + position_) ? device_.read(reinterpret_cast<char*>(bytes), count) : -1;
    if (got <= 0) {
        return got == 0 ? AVERROR_EOF : AVERROR(EIO);
    }
    position_ += got;
    return static_cast<int>(got);
}

int LibavIo::write(const std::uint8_t* bytes, int count) {
    if (!device_.seek(origin_ + position_) || device_.write(reinterpret_cast<const char*>(bytes), count) != count) {
        return AVERROR(EIO);
    }
    position_ += count;
    return count;
}

std::int64_t LibavIo::seek(std::int64_t offset, int whence) {
    const qint64 size = device_.size() - origin_;
    if ((whence & AVSEEK_SIZE) != 0) {
        return size;
    }
    whence &= ~AVSEEK_FORCE;
    const qint64 target = offset + (whence == SEEK_SET ? 0 : whence == SEEK_CUR ? position_ : size);
    if (target < 0) {
        return AVERROR(EINVAL);
    }
    position_ = target;
    return position_;
}

} // namespace unbraid
