#pragma once

#include "core/device/flow.h"
#include "core/device/lag_tracker.h"
#include "core/device/recorder.h"

#include <deque>

namespace unbraid {

/// Passes what a microphone hears to a recorder, and lays each stretch where the song was when it was sung, by the
/// timestamps of both streams. What the microphone missed is silence. What it heard while the song stood still is cut.
class TakeTimer {
public:
    explicit TakeTimer(std::shared_ptr<Recorder> recorder) : recorder_(std::move(recorder)) {}

    /// `songAtZero` is the second of the song that belongs to the output's position 0. The take begins once there is
    /// one. Throws Error.
    void pass(const Flow& sung, const Flow& played, std::optional<double> songAtZero);

    /// Whether both streams are running, so that the song may begin.
    bool ready() const { return tracker_.lag().has_value(); }
    bool begun() const { return length_ > 0; }
    /// The second of the song up to which the take has come in.
    double reach() const { return begun() ? facts_.start + static_cast<double>(length_) / facts_.rate : 0; }

    /// Forgets the streams, for new ones. Only before it has begun.
    void restart() { *this = TakeTimer(recorder_); }

private:
    std::optional<LagTracker::Slip> track(const Stamp& sung);
    void mend(const LagTracker::Slip& slip);
    void noteGap(double second);

    std::shared_ptr<Recorder> recorder_;
    TakeFacts facts_;
    LagTracker tracker_;       ///< The output's position less the microphone's, at the same moment.
    std::deque<Stamp> played_; ///< From the last one that the microphone's have passed.
    double songAtZero_ = 0;
    double first_ = 0; ///< The microphone's position that belongs to the take's first sample, since the last slip.
    Samples length_ = 0;
};

} // namespace unbraid
