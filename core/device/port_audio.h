#pragma once

#include "core/device/devices.h"

#include <mutex>
#include <portaudio.h>

namespace unbraid {

/// Keeps PortAudio initialized. It finds devices only then, so a rescan takes a new one. Any of its calls can block
/// for as long as a sound server hangs: never make one on the GUI thread.
class PortAudio {
public:
    /// Throws Error.
    PortAudio();
    ~PortAudio();
    PortAudio(const PortAudio&) = delete;
    PortAudio& operator=(const PortAudio&) = delete;

    const Devices& devices() const { return devices_; }

    /// Parameters for float samples on one or two channels. Throws Error if there is no such device at all.
    PaStreamParameters output(const DeviceChoice& choice) const;
    PaStreamParameters input(const DeviceChoice& choice) const;

    /// PortAudio is one for the whole process, and not thread-safe. Hold this around calls to it.
    static std::unique_lock<std::mutex> lock();

private:
    Devices devices_;
    std::vector<PaDeviceIndex> outputs_;
    std::vector<PaDeviceIndex> inputs_;
};

} // namespace unbraid
