#include "core/device/take_timer.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <cmath>

namespace unbraid {

void TakeTimer::pass(const Flow& sung, const Flow& played, std::optional<double> songAtZero) {
    played_.insert(played_.end(), played.stamps.begin(), played.stamps.end());
    for (const Stamp& stamp : sung.stamps) {
        if (const std::optional<LagTracker::Slip> slip = track(stamp); slip && begun()) {
            mend(*slip);
        }
    }
    if (!begun()) {
        if (!ready() || !songAtZero || sung.mono.empty()) {
            return;
        }
        songAtZero_ = *songAtZero;
        first_ = sung.first;
        facts_.rate = sung.rate;
    }
    if (sung.droppedOut || played.droppedOut) {
        noteGap(songAtZero_ + played.now);
    }
    facts_.start = songAtZero_ + first_ + *tracker_.lag();
    facts_.peak = std::max(facts_.peak, sung.peak);
    if (!sung.mono.empty() || !sung.stamps.empty()) {
        length_ += std::ssize(sung.mono);
        recorder_->write(sung.mono, facts_);
    }
}

std::optional<LagTracker::Slip> TakeTimer::track(const Stamp& sung) {
    while (played_.size() > 1 && played_[1].time <= sung.time) {
        played_.pop_front();
    }
    if (played_.empty()) {
        return {};
    }
    const double heard = played_.front().position + (sung.time - played_.front().time);
    return tracker_.add(sung.position, heard - sung.position);
}

void TakeTimer::mend(const LagTracker::Slip& slip) {
    constexpr double kLongestGap = 60;
    constexpr double kShortestGap = 0.025; // Less is two clocks drifting apart.
    if (slip.by > kLongestGap) {
        throw Error(Core::tr("The microphone gave no sound for more than a minute."));
    }
    const Samples from = std::clamp<Samples>(std::llround((slip.from - first_) * facts_.rate), 1, length_);
    const Samples by = std::max<Samples>(std::llround(slip.by * facts_.rate), 1 - from);
    recorder_->move(from, by);
    length_ += by;
    first_ -= static_cast<double>(by) / facts_.rate;
    if (std::abs(slip.by) > kShortestGap) {
        noteGap(songAtZero_ + slip.from + *tracker_.lag());
    }
}

void TakeTimer::noteGap(double second) {
    constexpr double kSameGap = 1; // One stall shows in several ways, within so many seconds.
    if (facts_.gaps.empty() || second > facts_.gaps.back() + kSameGap) {
        facts_.gaps.push_back(second);
    } else {
        facts_.gaps.back() = std::max(facts_.gaps.back(), second);
    }
}

} // namespace unbraid
