#pragma once

#include <limits>

namespace unbraid {

/// Names a stem for as long as its project lives.
using StemId = int;

/// Names a component within its split. A refit that starts from the current factors keeps the ids.
using ComponentId = int;

/// A stretch of a song in seconds. The default is all of it.
struct TimeRange {
    double begin = 0;
    double end = std::numeric_limits<double>::infinity();

    bool contains(double seconds) const { return seconds >= begin && seconds < end; }
    bool operator==(const TimeRange&) const = default;
};

} // namespace unbraid
