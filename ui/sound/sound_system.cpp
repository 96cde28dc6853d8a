#include "ui/sound/sound_system.h"

#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kOutputKey = "sound/output";
constexpr auto kInputKey = "sound/input";
constexpr auto kBufferKey = "sound/bufferSeconds";

const char* nameKey(Direction direction) {
    return direction == Direction::Output ? "sound/outputName" : "sound/inputName";
}

DeviceChoice rememberedChoice() {
    const QSettings settings;
    const double buffer = settings.value(kBufferKey).toDouble();
    return {settings.value(kOutputKey).toString(), settings.value(kInputKey).toString(),
            buffer >= 0.01 && buffer <= 1 ? buffer : DeviceChoice().bufferSeconds};
}

} // namespace

SoundSystem::SoundSystem() : choice_(rememberedChoice()) {
    timer_.setInterval(33);
    timer_.setTimerType(Qt::PreciseTimer);
    connect(&timer_, &QTimer::timeout, this, &SoundSystem::poll);
    card().choose(choice_);
}

SoundCard& SoundSystem::card() {
    if (!timer_.isActive()) {
        timer_.start();
    }
    return card_;
}

void SoundSystem::rescan() {
    card().rescan();
    devices_.reset();
    emit devicesChanged();
}

void SoundSystem::watchDevices(bool on) {
    watching_ = on;
    timer_.start();
}

void SoundSystem::choose(const DeviceChoice& choice) {
    const DeviceChoice former = std::exchange(choice_, choice);
    card().choose(choice);
    QSettings settings;
    const Devices present = devices_.value_or(Devices());
    for (const Direction direction : {Direction::Output, Direction::Input}) {
        if (const Device* device = present.find(direction, choice.of(direction))) {
            settings.setValue(nameKey(direction), device->name);
        } else if (choice.of(direction) != former.of(direction)) {
            settings.remove(nameKey(direction));
        }
    }
    settings.setValue(kOutputKey, choice.output);
    settings.setValue(kInputKey, choice.input);
    settings.setValue(kBufferKey, choice.bufferSeconds);
}

QString SoundSystem::chosenName(Direction direction) const {
    return QSettings().value(nameKey(direction), choice_.of(direction)).toString();
}

void SoundSystem::poll() {
    const SoundStatus status = card_.poll();
    if (status.devices && !watching_ && !status.playing && !status.recording && !status.listening) {
        timer_.stop();
    }
    emit reported(status);
    if (std::exchange(devices_, status.devices) != status.devices) {
        emit devicesChanged();
    }
}

} // namespace unbraid
