#pragma once

#include <cmath>
#include <vector>

namespace unbraid {

/// The fundamental of one part over time. Value i belongs to the moment i · step seconds, and is 0 in a rest.
struct PitchLine {
    double step = 0;
    std::vector<float> hertz;

    /// The nearest value, or 0 outside the line.
    float at(double seconds) const {
        const double index = std::round(seconds / step);
        return index >= 0 && index < static_cast<double>(hertz.size()) ? hertz[static_cast<std::size_t>(index)] : 0;
    }

    bool operator==(const PitchLine&) const = default;
};

} // namespace unbraid
