#pragma once

#include "core/device/stream.h"

#include <mutex>
#include <portaudio.h>

namespace unbraid {

/// PortAudio is one for the whole process, and not thread-safe. Hold this around calls to it.
std::unique_lock<std::mutex> lockPortAudio();

class PortAudioStream : public Stream {
public:
    /// Throws Error.
    PortAudioStream(const Route& route, PaDeviceIndex device);

private:
    static void close(PaStream* stream);

    // The audio callback.
    void play(std::span<float> out, const PaStreamCallbackTimeInfo& time, bool lost);
    void record(std::span<const float> in, const PaStreamCallbackTimeInfo& time, bool lost);

    double statedDelay_ = 0;
    std::unique_ptr<PaStream, void (*)(PaStream*)> handle_{nullptr, close}; ///< Last, so the callback stops first.
};

} // namespace unbraid
