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
    /// Keeps `devices` up to date even while the card rests.
    void watchDevices(bool on);

    const DeviceChoice& choice() const { return choice_; }
    void choose(const DeviceChoice& choice);
    /// What the chosen device is called, or was when it was chosen.
    QString chosenName(Direction direction) const;

signals:
    /// About 30 times a second while the card is at work, and once more when it stops.
    void reported(const unbraid::SoundStatus& status);
    void devicesChanged();

private:
    void poll();

    SoundCard card_;
    DeviceChoice choice_;
    std::optional<Devices> devices_;
    bool watching_ = false;
    QTimer timer_;
};

} // namespace unbraid
