#include "core/device/pulse_stream.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <mutex>

namespace unbraid {
namespace {

PulseStream& streamOf(void* context) {
    return *static_cast<PulseStream*>(context);
}

} // namespace

PulseStream::PulseStream(const PulseLoop& loop, const Route& route, StreamFormat format)
    : Stream(route, format), loop_(loop),
      spec_{PA_SAMPLE_FLOAT32NE, static_cast<std::uint32_t>(format.rate), static_cast<std::uint8_t>(format.channels)} {}

PulseStream::~PulseStream() {
    const std::scoped_lock held(loop_);
    if (handle_) { // The library keeps the stream until the server has answered.
        pa_stream_set_state_callback(handle_, nullptr, nullptr);
        pa_stream_set_write_callback(handle_, nullptr, nullptr);
        pa_stream_set_read_callback(handle_, nullptr, nullptr);
        pa_stream_set_underflow_callback(handle_, nullptr, nullptr);
        pa_stream_set_latency_update_callback(handle_, nullptr, nullptr);
        pa_stream_disconnect(handle_);
        pa_stream_unref(handle_);
    }
}

void PulseStream::start(pa_context* context, const char* device) {
    const std::scoped_lock held(loop_);
    const auto require = [context](bool condition) {
        if (!condition) {
            const QString cause = QString::fromUtf8(pa_strerror(pa_context_errno(context)));
            throw Error(Core::tr("The sound device cannot be opened: %1.").arg(cause));
        }
    };
    // The server remembers volumes by these names, so they are not translated.
    handle_ = pa_stream_new(context, records() ? "Recording" : "Playback", &spec_, nullptr);
    require(handle_ != nullptr);
    pa_stream_set_state_callback(handle_, [](pa_stream*, void* self) { streamOf(self).followState(); }, this);
    pa_stream_set_write_callback(handle_, [](pa_stream*, std::size_t n, void* self) { streamOf(self).play(n); }, this);
    pa_stream_set_read_callback(handle_, [](pa_stream*, std::size_t, void* self) { streamOf(self).record(); }, this);
    pa_stream_set_underflow_callback(handle_, [](pa_stream*, void* self) { streamOf(self).noteDropout(); }, this);
    pa_stream_set_latency_update_callback(handle_, [](pa_stream*, void* self) { streamOf(self).noteTiming(); }, this);
    require(connect(device) >= 0);
    loop_.waitUntil([this] { return pa_stream_get_state(handle_) != PA_STREAM_CREATING; });
    require(!ended() && (records() || sent(pa_stream_cork(handle_, 0, nullptr, nullptr))));
}

int PulseStream::connect(const char* device) {
    constexpr auto kServersChoice = static_cast<std::uint32_t>(-1);
    constexpr double kLongestPiece = 0.025; // In seconds. Each piece brings a timestamp.
    const auto bytesIn = [this](double seconds) {
        return static_cast<std::uint32_t>(pa_usec_to_bytes(static_cast<pa_usec_t>(seconds * PA_USEC_PER_SEC), &spec_));
    };
    const std::uint32_t piece = bytesIn(std::min(route().bufferSeconds / 4, kLongestPiece));
    // With no prebuffering the server plays on through a dropout, and discards what comes too late.
    const pa_buffer_attr buffer{.maxlength = kServersChoice,
                                .tlength = bytesIn(route().bufferSeconds),
                                .prebuf = 0,
                                .minreq = piece,
                                .fragsize = piece};
    // A recording that may be moved would go on unnoticed from some other device, once its microphone is unplugged.
    const auto flags = static_cast<pa_stream_flags_t>(records() ? PA_STREAM_ADJUST_LATENCY | PA_STREAM_DONT_MOVE
                                                                : PA_STREAM_EARLY_REQUESTS | PA_STREAM_START_CORKED);
    return records() ? pa_stream_connect_record(handle_, device, &buffer, flags)
                     : pa_stream_connect_playback(handle_, device, &buffer, flags, nullptr, nullptr);
}

void PulseStream::followState() {
    if (!PA_STREAM_IS_GOOD(pa_stream_get_state(handle_))) {
        noteEnd();
    }
    loop_.wake();
}

void PulseStream::play(std::size_t bytes) {
    const std::size_t frameBytes = pa_frame_size(&spec_);
    for (bytes -= bytes % frameBytes; bytes > 0;) {
        void* data = nullptr;
        std::size_t size = bytes;
        if (pa_stream_begin_write(handle_, &data, &size) < 0) {
            return;
        }
        size = std::min(bytes, size - size % frameBytes);
        pull({static_cast<float*>(data), size / sizeof(float)});
        pa_stream_write(handle_, data, size, nullptr, 0, PA_SEEK_RELATIVE);
        bytes -= size;
    }
    askForTiming();
}

void PulseStream::record() {
    const void* data = nullptr;
    std::size_t size = 0;
    while (pa_stream_peek(handle_, &data, &size) >= 0 && size > 0) {
        data ? push({static_cast<const float*>(data), size / sizeof(float)}) : noteDropout();
        pa_stream_drop(handle_);
    }
    askForTiming();
}

void PulseStream::askForTiming() {
    asking_ = asking_ || sent(pa_stream_update_timing_info(handle_, nullptr, nullptr));
}

void PulseStream::noteTiming() {
    asking_ = false;
    const pa_timing_info* timing = pa_stream_get_timing_info(handle_);
    if (!timing || !timing->playing || timing->read_index_corrupt || timing->write_index_corrupt) {
        return;
    }
    // The indices are of the server's queue, where the device reads what is played and writes what is recorded.
    const auto frameBytes = static_cast<Samples>(pa_frame_size(&spec_));
    const Samples atDevice = records() ? frames() + (timing->write_index - timing->read_index) / frameBytes
                                       : timing->read_index / frameBytes;
    const double ahead = static_cast<double>(timing->sink_usec) - static_cast<double>(timing->source_usec);
    stamp(atDevice, (ahead - static_cast<double>(pa_timeval_age(&timing->timestamp))) / PA_USEC_PER_SEC);
}

} // namespace unbraid
