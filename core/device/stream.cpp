#include "core/device/stream.h"

#include <chrono>
#include <cmath>
#include <utility>

namespace unbraid {
namespace {

constexpr int kInputSeconds = 30; // A disk may stall for this long without harming a take.
constexpr int kMostStamps = 200 * kInputSeconds;

double clockSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

} // namespace

Stream::Stream(Route route, StreamFormat format)
    : route_(std::move(route)), format_(format), deck_(format),
      input_(records() ? kInputSeconds * format.rate * format.channels : 1), stamps_(kMostStamps),
      zero_(std::numeric_limits<double>::infinity()) {}

Samples Stream::frames() const {
    return records() ? input_.written() / format_.channels : deck_.frames();
}

Samples Stream::heardFrame() {
    const double frame = (clockSeconds() - zero_) * format_.rate;
    heardFrame_ = std::llround(std::clamp<double>(frame, heardFrame_, frames()));
    return heardFrame_;
}

bool Stream::hangs() {
    constexpr double kPatienceSeconds = 3;
    constexpr double kLongestStep = 0.25; // After a longer one it is this program that stood still, not the device.
    const double now = clockSeconds();
    const Samples passed = frames();
    stillSeconds_ += std::min(now - std::exchange(lastLook_, now), kLongestStep);
    if (std::exchange(framesSeen_, passed) != passed) {
        stillSeconds_ = 0;
    }
    return stillSeconds_ > kPatienceSeconds;
}

Flow Stream::drain() {
    const int dropouts = dropouts_;
    const Samples firstFrame = input_.taken() / format_.channels;
    Flow flow{.stamps = stamps_.readAll(),
              .droppedOut = std::exchange(dropoutsDrained_, dropouts) != dropouts,
              .now = clockSeconds() - zero_,
              .rate = format_.rate,
              .first = static_cast<double>(firstFrame) / format_.rate};
    const std::vector<float> interleaved = input_.readAll();
    flow.mono.resize(interleaved.size() / format_.channels);
    for (std::size_t n = 0; n < interleaved.size(); ++n) {
        const float x = std::isfinite(interleaved[n]) ? interleaved[n] : 0;
        flow.mono[n / format_.channels] += x / format_.channels;
        flow.peak = std::max(flow.peak, std::abs(x));
    }
    return flow;
}

void Stream::pull(std::span<float> out) {
    if (!deck_.pull(out)) {
        noteDropout();
    }
}

void Stream::push(std::span<const float> in) {
    if (!input_.write(in)) {
        noteDropout();
    }
}

void Stream::stamp(Samples frame, double fromNow) {
    const Stamp made{static_cast<double>(frame) / format_.rate, clockSeconds() + fromNow};
    zero_ = made.time - made.position;
    stamps_.write({&made, 1});
}

double Stream::lateness(Samples frame, double fromNow) const {
    return std::max(0.0, clockSeconds() + fromNow - static_cast<double>(frame) / format_.rate - zero_);
}

} // namespace unbraid
