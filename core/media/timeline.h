#pragma once

#include "core/media/collector.h"

namespace unbraid {

/// When the container says that the sample `at` of the decoded sound is due.
struct Timestamp {
    Samples at = 0;
    double seconds = 0;
};

/// The silences that keep the sound in step with its timestamps, as where a recorder dropped some. Timestamps that only
/// waver give none, and nor does a jump of more than `longest` seconds, which starts a new timeline.
std::vector<Gap> findGaps(std::span<const Timestamp> stamps, int rate, double longest);

} // namespace unbraid
