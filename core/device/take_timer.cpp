#include "core/device/take_timer.h"

namespace unbraid {

void TakeTimer::pass(const Captured& captured, Stream& stream) {
    const Feed* feed = stream.deck().current();
    if (captured.mono.empty() || (!first_ && !feed)) {
        return;
    }
    if (!first_) {
        const SoundCue& cue = feed->cue();
        first_ = static_cast<double>(cue.range.begin) / cue.rate +
                 static_cast<double>(captured.firstFrame - *feed->origin()) / stream.rate();
        facts_.rate = stream.rate();
        facts_.start = *first_;
        earlierDropouts_ = stream.dropouts();
    }

    // Single timestamps stray by milliseconds, so their median counts.
    constexpr std::size_t kEnoughTimestamps = 4096;
    if (roundTrips_.size() < kEnoughTimestamps && !captured.roundTrips.empty()) {
        roundTrips_.insert(roundTrips_.end(), captured.roundTrips.begin(), captured.roundTrips.end());
        const auto median = roundTrips_.begin() + std::ssize(roundTrips_) / 2;
        std::ranges::nth_element(roundTrips_, median);
        facts_.start = *first_ - *median;
    }
    facts_.peak = std::max(facts_.peak, captured.peak);
    facts_.dropouts = stream.dropouts() - earlierDropouts_;
    recorder_->write(captured.mono, facts_);
}

} // namespace unbraid
