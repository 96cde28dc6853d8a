#include "core/device/stream.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <cmath>

namespace unbraid {
namespace {

constexpr int kInputSeconds = 30; // A disk may stall for this long without harming a take.

void requireSuccess(PaError error) {
    if (error == paDeviceUnavailable) {
        throw Error(Core::tr("The sound device is unplugged, or another program is using it."));
    }
    if (error == paBadIODeviceCombination) {
        throw Error(Core::tr("That microphone and that output cannot be used together."));
    }
    if (error != paNoError) {
        throw Error(Core::tr("The sound device cannot be opened: %1.").arg(Pa_GetErrorText(error)));
    }
}

/// Some drivers give no timestamps.
double plausibleOr(double measured, double stated) {
    return measured > 0 && measured < 4 ? measured : stated;
}

} // namespace

struct Stream::Plan {
    std::unique_lock<std::mutex> lock;
    PaStreamParameters output{};
    PaStreamParameters input{};
    int rate = 48000;

    const PaStreamParameters* inputIfAny() const { return input.channelCount > 0 ? &input : nullptr; }
};

Stream::Plan Stream::plan(const PortAudio& portAudio, const DeviceChoice& choice, bool records) {
    Plan plan{PortAudio::lock(), portAudio.output(choice)};
    if (records) { // Nobody listens to their own voice through the stream, so safety may come before speed.
        plan.input = portAudio.input(choice);
        plan.input.suggestedLatency = plan.output.suggestedLatency = std::max(0.1, choice.bufferSeconds);
    }
    // Sound servers run at 48 kHz as a rule, whatever they state, and their resampling makes the delay wander.
    const int stated = static_cast<int>(Pa_GetDeviceInfo(plan.output.device)->defaultSampleRate);
    for (const int rate : {48000, stated, 44100, 16000}) {
        if (Pa_IsFormatSupported(plan.inputIfAny(), &plan.output, rate) == paFormatIsSupported) {
            plan.rate = rate;
            break;
        }
    }
    return plan;
}

Stream::Stream(const PortAudio& portAudio, const DeviceChoice& choice, bool records)
    : Stream(plan(portAudio, choice, records)) {}

Stream::Stream(Plan plan)
    : format_{plan.rate, plan.output.channelCount}, inputChannels_(plan.input.channelCount), deck_(format_),
      input_(std::max(1, kInputSeconds * plan.rate * inputChannels_)), roundTrips_(4096) {
    const auto held = std::move(plan.lock); // Released before a failure closes the handle.
    const auto callback = [](const void* in, void* out, unsigned long count, const PaStreamCallbackTimeInfo* time,
                             PaStreamCallbackFlags flags, void* self) -> int {
        static_cast<Stream*>(self)->exchange(static_cast<const float*>(in), static_cast<float*>(out),
                                             static_cast<Samples>(count), *time, flags != 0);
        return paContinue;
    };
    // Given a size below the device's own, a duplex stream of PortAudio 19.6 begins by playing uninitialized memory.
    const int shortBuffer = plan.output.suggestedLatency < 0.1 ? 512 : 1024;
    const int framesPerBuffer = records() ? paFramesPerBufferUnspecified : shortBuffer;
    PaStream* stream = nullptr;
    requireSuccess(
        Pa_OpenStream(&stream, plan.inputIfAny(), &plan.output, plan.rate, framesPerBuffer, paNoFlag, callback, this));
    handle_.reset(stream);
    statedInputDelay_ = Pa_GetStreamInfo(stream)->inputLatency;
    statedOutputDelay_ = Pa_GetStreamInfo(stream)->outputLatency;
    Pa_SetStreamFinishedCallback(stream, [](void* self) { static_cast<Stream*>(self)->ended_ = true; });
    requireSuccess(Pa_StartStream(stream));
}

void Stream::close(PaStream* stream) {
    const auto held = PortAudio::lock();
    Pa_StopStream(stream); // Aborting cancels the thread, which may then hold a lock of the sound server's library.
    Pa_CloseStream(stream);
}

void Stream::exchange(const float* in, float* out, Samples count, const PaStreamCallbackTimeInfo& time, bool lost) {
    primed_ = primed_ || !lost;
    lost = lost && primed_;
    const double delay = plausibleOr(time.outputBufferDacTime - time.currentTime, statedOutputDelay_);
    heardFrame_ = std::max<Samples>(heardFrame_, deck_.frames() - std::llround(delay * format_.rate));
    if (in) {
        const float roundTrip =
            plausibleOr(time.outputBufferDacTime - time.inputBufferAdcTime, statedInputDelay_ + statedOutputDelay_);
        roundTrips_.write({&roundTrip, 1});
        lost |= !input_.write({in, in + count * inputChannels_});
    }
    lost |= !deck_.pull({out, out + count * format_.channels});
    dropouts_ += lost ? 1 : 0;
}

Captured Stream::takeCaptured() {
    if (!records()) {
        return {};
    }
    Captured captured{.firstFrame = input_.taken() / inputChannels_, .roundTrips = roundTrips_.readAll()};
    const std::vector<float> interleaved = input_.readAll();
    captured.mono.resize(interleaved.size() / inputChannels_);
    for (std::size_t n = 0; n < interleaved.size(); ++n) {
        const float x = std::isfinite(interleaved[n]) ? interleaved[n] : 0;
        captured.mono[n / inputChannels_] += x / inputChannels_;
        captured.peak = std::max(captured.peak, std::abs(x));
    }
    return captured;
}

} // namespace unbraid
