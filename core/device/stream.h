#pragma once

#include "core/device/deck.h"
#include "core/device/devices.h"
#include "core/device/flow.h"

namespace unbraid {

/// What a stream is opened for.
struct Route {
    Direction direction = Direction::Output;
    QString device; ///< An id, or empty for the system's default.
    double bufferSeconds = 0;

    bool operator==(const Route&) const = default;
};

/// A running stream that either plays a deck or records, at a rate of its own. Each sound system derives one, whose
/// opening and closing may block. An output keeps to the clock: what it could not play in time is left out, so that
/// after a stall the song is where the singer expects it.
class Stream {
public:
    virtual ~Stream() = default;
    Stream(const Stream&) = delete;
    Stream& operator=(const Stream&) = delete;

    // For the sound thread.

    const Route& route() const { return route_; }
    bool records() const { return route_.direction == Direction::Input; }
    StreamFormat format() const { return format_; }
    Deck& deck() { return deck_; }

    /// How many frames have gone out or come in. The callback may ask too.
    Samples frames() const;
    /// The frame that is leaving the speakers now.
    Samples heardFrame();
    /// How often sound was lost.
    int dropouts() const { return dropouts_; }
    /// Whether the sound system has given up on the device.
    bool ended() const { return ended_; }
    /// Whether the callbacks have stopped for seconds. Ask often.
    bool hangs();

    Flow drain();

protected:
    Stream(Route route, StreamFormat format);

    // For the audio callback: no lock, allocation, signal or log.

    void pull(std::span<float> out);
    void push(std::span<const float> in);
    /// `frame` leaves the speakers, or reaches the microphone, so many seconds from now. They may be negative.
    void stamp(Samples frame, double fromNow);
    /// How many seconds later such a stamp would be than the last one foretold, or 0.
    double lateness(Samples frame, double fromNow) const;
    void noteDropout() { ++dropouts_; }
    void noteEnd() { ended_ = true; }

private:
    const Route route_;
    const StreamFormat format_;
    Deck deck_;
    RingBuffer<float> input_;
    RingBuffer<Stamp> stamps_;
    std::atomic<double> zero_; ///< The time of position 0, by the latest stamp.
    std::atomic<int> dropouts_ = 0;
    std::atomic<bool> ended_ = false;

    Samples heardFrame_ = 0;
    int dropoutsDrained_ = 0;
    Samples framesSeen_ = 0;
    double lastLook_ = 0;
    double stillSeconds_ = 0;
};

} // namespace unbraid
