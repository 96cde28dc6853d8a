#include "core/device/lag_tracker.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace unbraid {
namespace {

constexpr double kToleranceSeconds = 0.01; // Above the jitter of timestamps, and far below a singer's.
constexpr double kWindowSeconds = 0.6;     // A busy processor delays single readings, but not most for so long.
constexpr std::size_t kWindowReadings = 9;
constexpr std::size_t kSettlingReadings = 200;

double medianOf(std::vector<double> values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

} // namespace

std::optional<LagTracker::Slip> LagTracker::add(double position, double lag) {
    const double held = lag_.value_or(lag);
    if (!slipped_ && agreeing_.size() < kSettlingReadings && std::abs(lag - held) <= kToleranceSeconds) {
        agreeing_.push_back(lag);
        lag_ = medianOf(agreeing_);
    }
    latest_.push_back({position, lag});
    const auto fullFrom = [&](std::size_t first) {
        return latest_.size() >= first + kWindowReadings && position - latest_[first].position >= kWindowSeconds;
    };
    while (fullFrom(1)) {
        latest_.pop_front();
    }
    std::vector<double> others = dissent();
    if (!fullFrom(0) || 3 * others.size() < 2 * latest_.size()) {
        return {};
    }
    lag_ = medianOf(others);
    const Slip slip{turningPoint(held), *lag_ - held};
    std::erase_if(latest_, [&](const Reading& reading) { return reading.position < slip.from; });
    if (!slipped_ && agreeing_.size() < others.size()) { // It was the first few that strayed, as a device started.
        agreeing_ = std::move(others);
        return {};
    }
    slipped_ = true;
    return slip;
}

/// The latest lags that are too great, or those that are too small if they are more.
std::vector<double> LagTracker::dissent() const {
    std::vector<double> above;
    std::vector<double> below;
    for (const Reading& reading : latest_) {
        if (std::abs(reading.lag - *lag_) > kToleranceSeconds) {
            (reading.lag > *lag_ ? above : below).push_back(reading.lag);
        }
    }
    return above.size() > below.size() ? above : below;
}

/// The position that best parts the readings near the former lag from those near the new one.
double LagTracker::turningPoint(double former) const {
    double best = latest_.front().position;
    int lead = 0; // Of the former lag's readings so far, since the best position.
    for (const Reading& reading : latest_) {
        if (lead > 0) {
            best = reading.position;
            lead = 0;
        }
        lead += std::abs(reading.lag - former) < std::abs(reading.lag - *lag_) ? 1 : -1;
    }
    return best;
}

} // namespace unbraid
