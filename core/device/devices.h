#pragma once

#include <QStringList>

namespace unbraid {

/// The names of the sound devices that are present.
struct Devices {
    QStringList outputs;
    QStringList inputs;

    bool operator==(const Devices&) const = default;
};

/// A name that is empty, or not present, stands for the system's default.
struct DeviceChoice {
    QString output;
    QString input;
    double bufferSeconds = 0.05; ///< Shorter answers sooner; longer survives a busier computer.

    bool operator==(const DeviceChoice&) const = default;
};

} // namespace unbraid
