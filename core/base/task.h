#pragma once

#include <functional>
#include <stop_token>

namespace unbraid {

/// How long work reports its progress and learns that it should stop. The default does neither.
class Task {
public:
    /// Receives the fraction done, on the thread that started the work.
    using Listener = std::function<void(double)>;

    Task() = default;
    explicit Task(std::stop_token stop, Listener listener = {});

    /// Throws Cancelled if a stop was requested. Any thread may call it.
    void check() const;

    /// Checks, then reports the fraction done. Not for use inside parallel loops.
    void report(double fraction) const;

    /// A task for a step whose progress from 0 to 1 counts as `from` to `to` of this one.
    Task part(double from, double to) const;

    /// A task that stops with this one and reports nothing, for work inside a parallel loop.
    Task silent() const { return Task(stop_); }

private:
    std::stop_token stop_;
    Listener listener_;
    double offset_ = 0;
    double span_ = 1;
};

} // namespace unbraid
