#include "ui/sound/sound_system.h"

#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kOutputKey = "sound/output";
constexpr auto kInputKey = "sound/input";
constexpr auto kBufferKey = "sound/bufferSeconds";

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

void SoundSystem::choose(const DeviceChoice& choice) {
    choice_ = choice;
    card().choose(choice);
    QSettings settings;
    settings.setValue(kOutputKey, choice.output);
    settings.setValue(kInputKey, choice.input);
    settings.setValue(kBufferKey, choice.bufferSeconds);
}

void SoundSystem::poll() {
    const SoundStatus status = card_.poll();
    if (status.devices && !status.playing && !status.recording && !status.listening) {
        timer_.stop();
    }
    emit reported(status);
    if (std::exchange(devices_, status.devices) != status.devices) {
        emit devicesChanged();
    }
}

} // namespace unbraid
