#include "core/base/task.h"

#include "core/base/error.h"

namespace unbraid {

Task::Task(std::stop_token stop, Listener listener) : stop_(std::move(stop)), listener_(std::move(listener)) {}

void Task::check() const {
    if (stop_.stop_requested()) {
        throw Cancelled();
    }
}

void Task::report(double fraction) const {
    check();
    if (listener_) {
        listener_(offset_ + span_ * fraction);
    }
}

Task Task::part(double from, double to) const {
    Task step = *this;
    step.offset_ = offset_ + span_ * from;
    step.span_ = span_ * (to - from);
    return step;
}

} // namespace unbraid
