#include "core/media/libav_input.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <mutex>

namespace unbraid {

LibavInput::LibavInput(QFile& file, bool ignoreLength, ByteRange hidden) : file_(file), hidden_(hidden) {
    static std::once_flag silenced;
    std::call_once(silenced, av_log_set_level, AV_LOG_QUIET);

    constexpr int kBuffer = 65536;
    io_.reset(avio_alloc_context(
        static_cast<unsigned char*>(av_malloc(kBuffer)), kBuffer, 0, this,
        [](void* self, std::uint8_t* bytes, int count) { return static_cast<LibavInput*>(self)->read(bytes, count); },
        nullptr,
        [](void* self, std::int64_t offset, int whence) {
            return static_cast<LibavInput*>(self)->seek(offset, whence);
        }));
    AVFormatContext* format = io_ ? avformat_alloc_context() : nullptr;
    if (!format) {
        throw std::bad_alloc();
    }
    format->pb = io_.get();

    AVDictionary* options = nullptr;
    av_dict_set(&options, "protocol_whitelist", "none", 0);
    av_dict_set_int(&options, "ignore_length", ignoreLength ? 1 : 0, 0);
    const int status = avformat_open_input(&format, "", nullptr, &options); // Frees `format` if it fails.
    av_dict_free(&options);
    format_.reset(format);
    if (status < 0 || avformat_find_stream_info(format, nullptr) < 0) {
        file.seek(4);
        throw Error(file.read(4) == "ftyp"
                        ? Core::tr("It is an MP4 file without its index. It may not have been copied completely.")
                        : Core::tr("It is not audio in a known format, or its start is damaged."));
    }
}

bool LibavInput::is(const char* name) const {
    return QByteArrayView(format_->iformat->name).startsWith(name);
}

void LibavInput::freeIo(AVIOContext** io) {
    av_freep(static_cast<void*>(&(*io)->buffer));
    avio_context_free(io);
}

int LibavInput::read(std::uint8_t* bytes, int count) {
    const bool before = position_ < hidden_.begin;
    const qint64 wanted = before ? std::min<qint64>(count, hidden_.begin - position_) : count;
    if (!file_.seek(before ? position_ : position_ + hidden_.size)) {
        return AVERROR(EIO);
    }
    const qint64 got = file_.read(reinterpret_cast<char*>(bytes), wanted);
    if (got <= 0) {
        return got == 0 ? AVERROR_EOF : AVERROR(EIO);
    }
    position_ += got;
    return static_cast<int>(got);
}

std::int64_t LibavInput::seek(std::int64_t offset, int whence) {
    const qint64 size = file_.size() - hidden_.size;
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
