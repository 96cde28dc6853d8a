#pragma once

#include "core/device/pulse_loop.h"
#include "core/device/stream.h"

namespace unbraid {

/// The desktop's sound server, PulseAudio or PipeWire, if one is running. Connecting and opening block while it hangs.
class PulseServer {
public:
    /// `changed` is called on another thread whenever `devices` has changed. It must not call back into this.
    explicit PulseServer(std::function<void()> changed);
    ~PulseServer();
    PulseServer(const PulseServer&) = delete;
    PulseServer& operator=(const PulseServer&) = delete;

    /// Whether there was one at first, and whether it has gone since.
    bool found() const { return found_; }
    bool lost() const;

    /// Inputs that only monitor an output come last.
    Devices devices() const;
    static bool owns(const QString& id);

    /// The default stands in for a device that is missing. The stream must not outlive this. Throws Error.
    std::unique_ptr<Stream> open(const Route& route) const;

private:
    std::optional<StreamFormat> formatOf(Direction direction, const char* device) const;

    // With the loop locked.
    bool ready() const { return pa_context_get_state(context_) == PA_CONTEXT_READY; }
    void followState();
    void askForDevices();
    void publish(Devices devices);

    PulseLoop loop_;
    std::function<void()> changed_;
    pa_context* context_ = nullptr;
    bool found_ = false;
    std::optional<Devices> devices_; ///< None until the server has answered or failed.
    Devices coming_;
    std::vector<Device> comingMonitors_;
};

} // namespace unbraid
