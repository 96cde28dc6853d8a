#pragma once

#include "core/device/recorder.h"
#include "core/device/stream.h"

namespace unbraid {

/// Passes a stream's input to a recorder, and works out from the timestamps where in the song it lies.
class TakeTimer {
public:
    explicit TakeTimer(std::shared_ptr<Recorder> recorder) : recorder_(std::move(recorder)) {}

    /// Input counts from the moment that the stream's deck plays.
    void pass(const Captured& captured, Stream& stream);

    bool begun() const { return first_.has_value(); }

private:
    std::shared_ptr<Recorder> recorder_;
    TakeFacts facts_;
    std::optional<double> first_; ///< The position that was being sent out when the first sample came in.
    int earlierDropouts_ = 0;
    std::vector<float> roundTrips_;
};

} // namespace unbraid
