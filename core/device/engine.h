#pragma once

#include "core/device/drivers.h"
#include "core/device/sound_card.h"
#include "core/device/take_timer.h"

#include <chrono>

namespace unbraid {

/// The sound thread's side of SoundCard. The orders only note what is wanted. `adjustDevice` is the one place that
/// opens or closes anything, and so the one that can block.
class Engine {
public:
    using Clock = std::chrono::steady_clock;

    /// `devicesChanged` is called on another thread, and should have `relist` ordered.
    explicit Engine(std::function<void()> devicesChanged) : devicesChanged_(std::move(devicesChanged)) {}

    void choose(const DeviceChoice& choice);
    void rescan();
    void relist();
    void play(SoundCue cue, std::shared_ptr<Recorder> recorder);
    void change(SoundCue cue);
    void stop();
    void listen(bool on);

    /// Brings the device into the state that the orders ask for. Throws Error.
    void adjustDevice();

    /// Renders, records and watches the streams. Returns whether there is more to do at once. Throws Error.
    bool work();

    /// Drops all that was wanted, and has the devices scanned afresh before their next use.
    void fail(const QString& fault);

    /// Whether nothing will happen until the next order.
    bool asleep() const { return !output_ && !input_ && !cue_ && !listening_ && !rescan_; }

    /// Adds what is new to `status`.
    void report(SoundStatus& status);

private:
    bool taking() const { return take_ && take_->begun(); }
    bool wants(Direction direction) const;
    Route routeFor(Direction direction) const;
    void closeUnfit();
    void findDevices();
    void followPlayback();
    void drain();
    void watch();

    std::function<void()> devicesChanged_;
    DeviceChoice choice_;
    std::optional<SoundCue> cue_;
    bool cued_ = false; ///< Whether the deck has it.
    std::optional<TakeTimer> take_;
    bool listening_ = false;
    bool rescan_ = true;
    bool relist_ = false;
    bool reopen_ = false;

    std::optional<Drivers> drivers_;
    Devices devices_;
    std::unique_ptr<Stream> output_;
    std::unique_ptr<Stream> input_;
    int falseStarts_ = 0;
    Clock::time_point lastUse_;

    Samples position_ = 0;
    float inputPeak_ = 0;
    QString fault_;
};

} // namespace unbraid
