#include "core/media/timeline.h"

#include <algorithm>
#include <cmath>

namespace unbraid {

std::vector<Gap> findGaps(std::span<const Timestamp> stamps, int rate, double longest) {
    constexpr double kTolerance = 0.015;   // Seconds. Above the error of Vorbis's stamps, and below an Opus frame.
    constexpr double kRestart = 0.5;       // Seconds by which time must run backwards to be a new timeline.
    constexpr std::size_t kWitnesses = 24; // After a true gap all later frames are late, and so many are asked.
    constexpr std::size_t kLeastWitnesses = 3;
    const auto lateness = [rate](const Timestamp& stamp) {
        return stamp.seconds - static_cast<double>(stamp.at) / rate;
    };

    std::vector<Gap> gaps;
    double settled = stamps.empty() ? 0 : lateness(stamps.front());
    for (; stamps.size() >= kLeastWitnesses; stamps = stamps.subspan(1)) {
        const auto witnesses = stamps.first(std::min(kWitnesses, stamps.size()));
        const auto [earliest, latest] = std::ranges::minmax(witnesses, {}, lateness);
        if (const double gap = lateness(earliest) - settled; gap > kTolerance) {
            if (gap <= longest) {
                gaps.push_back({stamps.front().at, std::llround(gap * rate)});
            }
            settled += gap;
        } else if (lateness(latest) < settled - kRestart) {
            settled = lateness(stamps.front());
        }
    }
    return gaps;
}

} // namespace unbraid
