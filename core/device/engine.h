#pragma once

#include "core/device/sound_card.h"
#include "core/device/take_timer.h"

#include <chrono>

namespace unbraid {

/// The sound thread's side of SoundCard. The orders only note what is wanted. `adjustDevice` is the one place that
/// opens or closes anything, and so the one that can block.
class Engine {
public:
    using Clock = std::chrono::steady_clock;

    void choose(const DeviceChoice& choice);
    void rescan();
    void play(SoundCue cue, std::shared_ptr<Recorder> recorder);
    void change(SoundCue cue);
    void stop();
    void listen(bool on);

    /// Brings the device into the state that the orders ask for. Throws Error.
    void adjustDevice();

    /// Renders, records and watches the stream. Returns whether there is more to do at once. Throws Error.
    bool work();

    /// Drops all that was wanted, and has the devices scanned afresh before their next use.
    void fail(const QString& fault);

    /// Whether nothing will happen until the next order.
    bool asleep() const { return !stream_ && !cue_ && !listening_ && !rescan_; }

    /// Adds what is new to `status`.
    void report(SoundStatus& status);

private:
    void drainInput();
    void watch();

    DeviceChoice choice_;
    std::optional<SoundCue> cue_;
    bool cued_ = false; ///< Whether the deck has it.
    std::optional<TakeTimer> take_;
    bool listening_ = false;
    bool rescan_ = true;
    bool reopen_ = false;

    std::optional<PortAudio> portAudio_;
    std::optional<Stream> stream_;
    int falseStarts_ = 0;
    Samples framesSeen_ = 0;
    Clock::time_point lastCallback_;
    Clock::time_point lastUse_;

    Samples position_ = 0;
    float inputPeak_ = 0;
    QString fault_;
};

} // namespace unbraid
