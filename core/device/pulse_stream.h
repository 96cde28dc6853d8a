#pragma once

#include "core/device/pulse_loop.h"
#include "core/device/stream.h"

namespace unbraid {

/// A stream on a sound server. An output goes wherever the server moves it. A recording ends with its microphone.
class PulseStream : public Stream {
public:
    /// The loop must outlive it.
    PulseStream(const PulseLoop& loop, const Route& route, StreamFormat format);
    ~PulseStream() override;

    /// Null is the default device. Throws Error.
    void start(pa_context* context, const char* device);

private:
    int connect(const char* device);

    // The callbacks.
    void followState();
    void play(std::size_t bytes);
    void record();
    void askForTiming();
    void noteTiming();

    const PulseLoop& loop_;
    const pa_sample_spec spec_;
    pa_stream* handle_ = nullptr;
    bool asking_ = false;
};

} // namespace unbraid
