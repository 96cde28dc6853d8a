#pragma once

#include "core/device/deck.h"
#include "core/device/port_audio.h"

namespace unbraid {

/// What came in since the last look.
struct Captured {
    Samples firstFrame = 0;
    std::vector<float> mono;
    float peak = 0;                ///< Of any one channel.
    std::vector<float> roundTrips; ///< For each callback, the seconds from the microphone to the speakers.
};

/// A running PortAudio stream that plays a deck and may record. Input and output share one stream, so that they
/// share one count of frames. For the sound thread only; opening and closing may block.
class Stream {
public:
    /// Throws Error.
    Stream(const PortAudio& portAudio, const DeviceChoice& choice, bool records);

    Deck& deck() { return deck_; }
    int rate() const { return format_.rate; }
    bool records() const { return inputChannels_ > 0; }

    /// The frame that is leaving the speakers now.
    Samples heardFrame() const { return heardFrame_; }
    /// How often sound was lost, coming or going.
    int dropouts() const { return dropouts_; }
    /// Whether PortAudio has given up on the device.
    bool ended() const { return ended_; }

    Captured takeCaptured();

private:
    struct Plan;
    Stream(Plan plan);
    static Plan plan(const PortAudio& portAudio, const DeviceChoice& choice, bool records);
    static void close(PaStream* stream);

    /// The audio callback: no lock, allocation, signal or log.
    void exchange(const float* in, float* out, Samples count, const PaStreamCallbackTimeInfo& time, bool lost);

    StreamFormat format_;
    int inputChannels_;
    Deck deck_;
    RingBuffer<float> input_;
    RingBuffer<float> roundTrips_;
    double statedInputDelay_ = 0;
    double statedOutputDelay_ = 0;
    bool primed_ = false; ///< For the callback. Its first calls lack input, which is no dropout.
    std::atomic<Samples> heardFrame_ = 0;
    std::atomic<int> dropouts_ = 0;
    std::atomic<bool> ended_ = false;
    std::unique_ptr<PaStream, void (*)(PaStream*)> handle_{nullptr, close}; ///< Last, so the callback stops first.
};

} // namespace unbraid
