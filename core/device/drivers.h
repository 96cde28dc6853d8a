#pragma once

#include "core/device/port_audio.h"

#ifdef UNBRAID_PULSE
#include "core/device/pulse_server.h"
#else
#include "core/device/no_pulse_server.h"
#endif

namespace unbraid {

/// Every way to a sound device, as one: the sound server if there is one, and PortAudio. For the sound thread.
class Drivers {
public:
    /// `changed` is called on another thread when a device comes or goes. Throws Error.
    explicit Drivers(std::function<void()> changed) : server_(std::move(changed)) {}

    /// What there is to choose from. Beside a sound server, ALSA's many aliases are left out unless they are chosen.
    Devices devices(const DeviceChoice& choice) const;
    bool lostServer() const { return server_.lost(); }

    /// The stream must not outlive this. Throws Error.
    std::unique_ptr<Stream> open(const Route& route) const;

private:
    std::vector<Device> list(Direction direction, const QString& chosen) const;

    PortAudio portAudio_; ///< First, because its probing starts a server that waits to be needed.
    PulseServer server_;
};

} // namespace unbraid
