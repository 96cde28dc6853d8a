#pragma once

#include "core/separate/factors.h"

namespace unbraid {

struct Assignment {
    ComponentId component = 0;
    StemId stem = 0;
    TimeRange when;

    bool operator==(const Assignment&) const = default;
};

/// The user's changes to which stem each component belongs to. Later assignments cover earlier ones.
struct Grouping {
    std::vector<Assignment> assignments;

    /// Appends an assignment, and drops those that it covers completely.
    void assign(ComponentId component, StemId stem, TimeRange when = {});

    StemId stemAt(const Component& component, double seconds) const;

    /// The component's stems from the start of the song to its end, as stretches that follow each other.
    std::vector<Assignment> stretches(const Component& component) const;

    bool operator==(const Grouping&) const = default;
};

} // namespace unbraid
