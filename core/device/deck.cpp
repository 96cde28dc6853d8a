#include "core/device/deck.h"

#include <cmath>
#include <utility>

namespace unbraid {
namespace {

constexpr int kFadeFrames = 512;
constexpr double kReadySeconds = 0.15;
constexpr double kLowSeconds = 0.5;

} // namespace

Deck::Deck(StreamFormat format) : format_(format), fading_(kFadeFrames * format.channels) {}

void Deck::play(SoundCue cue) {
    change_.reset();
    stopping_ = false;
    coming_ = std::make_unique<Feed>(std::move(cue), format_);
}

void Deck::change(SoundCue cue) {
    if (coming_ && !coming_->origin()) {
        cue.range.begin = coming_->cue().range.begin;
        play(std::move(cue));
    } else if (playing_ && !stopping_) {
        change_ = std::move(cue);
    }
}

void Deck::stop() {
    change_.reset();
    coming_.reset();
    stopping_ = true;
}

bool Deck::work() {
    if (!handingOver()) {
        leaving_.reset();
        if (std::exchange(stopping_, false)) {
            handOver(nullptr);
        } else if (coming_ && coming_->secondsAhead(frames()) >= kReadySeconds) {
            handOver(std::move(coming_));
        } else if (change_ && !coming_) { // One at a time, or dragging a fader would keep any from being finished.
            const Samples now = frames();
            change_->range.begin = playing_->positionAt(now);
            coming_ = std::make_unique<Feed>(*std::exchange(change_, {}), format_, now);
        }
    }
    if (playing_ && playing_->secondsAhead(frames()) < kLowSeconds && playing_->fill()) {
        return true;
    }
    if (coming_ && coming_->secondsAhead(frames()) < kReadySeconds) {
        if (!coming_->fill()) { // Full and still behind: only the callback can make room.
            handOver(std::move(coming_));
        }
        return true;
    }
    return !coming_ && !change_ && playing_ && playing_->fill();
}

const Feed* Deck::current() const {
    const bool jumping = coming_ && !coming_->origin();
    return playing_ && playing_->origin() && !jumping && !stopping_ ? playing_.get() : nullptr;
}

void Deck::handOver(std::unique_ptr<Feed> feed) {
    if (!handingOver()) {
        leaving_ = std::exchange(playing_, std::move(feed));
        offered_ = playing_.get();
    }
}

bool Deck::pull(std::span<float> out) {
    const auto pullFrom = [frame = frames()](Feed* feed, std::span<float> into) {
        std::ranges::fill(into, 0.0F);
        return !feed || feed->pull(into, frame);
    };
    Feed* const feed = offered_;
    const bool complete = pullFrom(feed, out);
    if (Feed* const before = accepted_; before != feed) {
        const std::span old = std::span(fading_).first(std::min(fading_.size(), out.size()));
        pullFrom(before, old);
        for (std::size_t n = 0; n < old.size(); ++n) {
            out[n] = std::lerp(old[n], out[n], (n + 1.0F) / old.size());
        }
        accepted_ = feed;
    }
    frames_ += std::ssize(out) / format_.channels;
    return complete;
}

} // namespace unbraid
