#pragma once

#include <QString>
#include <algorithm>
#include <vector>

namespace unbraid {

enum class Direction { Output, Input };

struct Device {
    QString id;   ///< What a choice remembers. It is the same each time the device is plugged in.
    QString name; ///< For the user.

    bool operator==(const Device&) const = default;
};

/// The sound devices that are present.
struct Devices {
    std::vector<Device> outputs;
    std::vector<Device> inputs;

    const std::vector<Device>& of(Direction direction) const {
        return direction == Direction::Output ? outputs : inputs;
    }
    /// Null if it is not present.
    const Device* find(Direction direction, const QString& id) const {
        const auto found = std::ranges::find(of(direction), id, &Device::id);
        return found == of(direction).end() ? nullptr : &*found;
    }
    bool operator==(const Devices&) const = default;
};

/// An id that is empty, or not present, stands for the system's default.
struct DeviceChoice {
    QString output;
    QString input;
    double bufferSeconds = 0.05; ///< Shorter answers sooner; longer survives a busier computer.

    const QString& of(Direction direction) const { return direction == Direction::Output ? output : input; }
    bool operator==(const DeviceChoice&) const = default;
};

} // namespace unbraid
