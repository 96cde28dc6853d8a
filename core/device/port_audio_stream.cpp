#include "core/device/port_audio_stream.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <cmath>

namespace unbraid {
namespace {

void requireSuccess(PaError error) {
    if (error == paDeviceUnavailable) {
        throw Error(Core::tr("The sound device is unplugged, or another program is using it."));
    }
    if (error != paNoError) {
        throw Error(Core::tr("The sound device cannot be opened: %1.").arg(Pa_GetErrorText(error)));
    }
}

/// How long after the callback began `moment` is. Some drivers give no timestamps, and the stated delay stands in.
double fromNow(PaTime moment, const PaStreamCallbackTimeInfo& time, double stated) {
    constexpr double kLongestDelay = 30;
    const double measured = moment - time.currentTime;
    return moment > 0 && std::abs(measured) < kLongestDelay ? measured : stated;
}

/// Float samples on one or two channels, for the one direction that is used.
struct OneWay {
    OneWay(const Route& route, PaDeviceIndex device)
        : records(route.direction == Direction::Input), info(*Pa_GetDeviceInfo(device)),
          parameters{device, std::min(2, records ? info.maxInputChannels : info.maxOutputChannels), paFloat32,
                     route.bufferSeconds, nullptr} {}

    const PaStreamParameters* input() const { return records ? &parameters : nullptr; }
    const PaStreamParameters* output() const { return records ? nullptr : &parameters; }

    bool records;
    PaDeviceInfo info;
    PaStreamParameters parameters;
};

StreamFormat supportedFormat(const Route& route, PaDeviceIndex device) {
    const auto held = lockPortAudio();
    const OneWay way(route, device);
    // Sound servers run at 48 kHz as a rule, whatever they state, and their resampling makes the delay wander.
    for (const int rate : {48000, static_cast<int>(way.info.defaultSampleRate), 44100, 16000}) {
        if (Pa_IsFormatSupported(way.input(), way.output(), rate) == paFormatIsSupported) {
            return {rate, way.parameters.channelCount};
        }
    }
    return {.channels = way.parameters.channelCount}; // Opening will name the cause.
}

} // namespace

std::unique_lock<std::mutex> lockPortAudio() {
    static std::mutex mutex;
    return std::unique_lock(mutex);
}

PortAudioStream::PortAudioStream(const Route& route, PaDeviceIndex device)
    : Stream(route, supportedFormat(route, device)) {
    const auto callback = [](const void* in, void* out, unsigned long count, const PaStreamCallbackTimeInfo* time,
                             PaStreamCallbackFlags flags, void* context) -> int {
        auto& self = *static_cast<PortAudioStream*>(context);
        const std::size_t size = count * self.format().channels;
        self.records() ? self.record({static_cast<const float*>(in), size}, *time, flags != 0)
                       : self.play({static_cast<float*>(out), size}, *time, flags != 0);
        return paContinue;
    };
    const auto held = lockPortAudio(); // Released before a failure closes the handle.
    const OneWay way(route, device);
    const int framesPerBuffer = route.bufferSeconds * format().rate < 4096 ? 512 : 1024;
    PaStream* stream = nullptr;
    requireSuccess(
        Pa_OpenStream(&stream, way.input(), way.output(), format().rate, framesPerBuffer, paNoFlag, callback, this));
    handle_.reset(stream);
    statedDelay_ = records() ? Pa_GetStreamInfo(stream)->inputLatency : Pa_GetStreamInfo(stream)->outputLatency;
    Pa_SetStreamFinishedCallback(stream, [](void* self) { static_cast<PortAudioStream*>(self)->noteEnd(); });
    requireSuccess(Pa_StartStream(stream));
}

void PortAudioStream::close(PaStream* stream) {
    const auto held = lockPortAudio();
    Pa_StopStream(stream); // Aborting cancels the thread, which may then hold a lock of the sound server's library.
    Pa_CloseStream(stream);
}

void PortAudioStream::play(std::span<float> out, const PaStreamCallbackTimeInfo& time, bool lost) {
    constexpr double kLargestJitter = 0.1;
    const double delay = fromNow(time.outputBufferDacTime, time, statedDelay_);
    const double late = lateness(frames(), delay);
    // The flag can come some callbacks after the stall. But once a device runs, no jitter exceeds its buffer.
    if (lost || (frames() > format().rate / 2 && late > std::max(kLargestJitter, route().bufferSeconds))) {
        noteDropout();
        deck().skip(std::llround(late * format().rate));
    }
    stamp(frames(), delay);
    pull(out);
}

void PortAudioStream::record(std::span<const float> in, const PaStreamCallbackTimeInfo& time, bool lost) {
    if (lost) {
        noteDropout();
    }
    stamp(frames(), fromNow(time.inputBufferAdcTime, time, -statedDelay_));
    push(in);
}

} // namespace unbraid
