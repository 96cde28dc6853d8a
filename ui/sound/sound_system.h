#pragma once

#include "core/device/sound_card.h"

#include <QTimer>

namespace unbraid {

/// The sound card as the GUI thread sees it: it turns the card's status into signals, and remembers the devices.
class SoundSystem : public QObject {
    Q_OBJECT

public:
    SoundSystem();

    /// For giving an order, whose effects are then reported.
    SoundCard& card();

    /// None while a scan is under way.
    const std::optional<Devices>& devices() const { return devices_; }
    void rescan();

    const DeviceChoice& choice() const { return choice_; }
    void choose(const DeviceChoice& choice);

signals:
    /// About 30 times a second while the card is at work, and once more when it stops.
    void reported(const unbraid::SoundStatus& status);
    void devicesChanged();

private:
    void poll();

    SoundCard card_;
    DeviceChoice choice_;
    std::optional<Devices> devices_;
    QTimer timer_;
};

} // namespace unbraid
