#pragma once

#include <deque>
#include <optional>
#include <vector>

namespace unbraid {

/// Follows how far one stream runs ahead of another, through readings that jitter and now and then stray widely. The
/// lag stays put until most readings have left it for good: after a dropout, or as two clocks drift. All is in seconds.
class LagTracker {
public:
    /// From the position `from` on, the lag is greater by `by`.
    struct Slip {
        double from = 0;
        double by = 0;
    };

    /// Takes the lag that was read at a position. A slip is told once it is sure, about half a second after it.
    std::optional<Slip> add(double position, double lag);

    /// None before the first reading. It settles over the first few seconds.
    std::optional<double> lag() const { return lag_; }

private:
    struct Reading {
        double position = 0;
        double lag = 0;
    };

    std::vector<double> dissent() const;
    double turningPoint(double former) const;

    std::optional<double> lag_;
    bool slipped_ = false;
    std::vector<double> agreeing_; ///< The first readings.
    std::deque<Reading> latest_;
};

} // namespace unbraid
