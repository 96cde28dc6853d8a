#pragma once

#include "core/device/stream.h"

#include <functional>

namespace unbraid {

/// In a build without libpulse: a sound server that is never running, so that PortAudio does all.
class PulseServer {
public:
    explicit PulseServer(const std::function<void()>& /*changed*/) {}

    static bool found() { return false; }
    static bool lost() { return false; }
    static Devices devices() { return {}; }
    static bool owns(const QString& /*id*/) { return false; }
    static std::unique_ptr<Stream> open(const Route& /*route*/) { return nullptr; }
};

} // namespace unbraid
