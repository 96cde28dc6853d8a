// What the tests of real streams work with.
#pragma once

#include "core/device/sound_card.h"
#include "core/device/tape.h"
#include "tests/support/virtual_audio.h"

#include <QTest>

namespace unbraid::test {

inline constexpr int kRate = VirtualAudio::kRate;
inline constexpr int kPatience = VirtualAudio::kPatience;
/// A machine may be too busy for any program to play. A run that reports a dropout proves nothing, and is repeated.
inline constexpr int kRuns = 5;

/// For `initTestCase_data`: each test then runs on the sound server, and again on ALSA through PortAudio.
inline void addDrivers() {
    QTest::addColumn<bool>("alsa");
    QTest::newRow("server") << false;
    QTest::newRow("ALSA") << true;
}

/// The virtual sound card, reached as the row of `addDrivers` says.
struct Rig : VirtualAudio {
    explicit Rig(bool loopback = false) : VirtualAudio(loopback) {
        QFETCH_GLOBAL(bool, alsa);
        if (alsa) {
            leaveOnlyAlsa();
        }
    }
};

inline std::shared_ptr<Tape> blankTape() {
    return std::make_shared<Tape>(QString(), QJsonObject());
}

inline double secondsOn(const Tape& tape) {
    return tape.contents(0).start - tape.facts().start;
}

/// How many seconds too late `part` of the song lies on a tape. None if it is not there bit for bit.
inline std::optional<double> errorOf(const Tape& tape, const Audio& song, SampleRange part) {
    const Taped taped = tape.contents();
    const std::optional<Samples> at = findExactly(taped.audio, song.slice(part));
    return at ? std::optional(taped.start + static_cast<double>(*at - part.begin) / song.rate()) : std::nullopt;
}

/// Waits for playback to end, and returns the status that says so.
inline SoundStatus ending(SoundCard& card) {
    SoundStatus status;
    const auto ended = [&] {
        status = card.poll();
        return !status.playing && !status.recording;
    };
    return QTest::qWaitFor(ended, kPatience) ? status : SoundStatus{.fault = "It never ended."};
}

inline QStringList namesOf(SoundCard& card, Direction direction) {
    const Devices devices = card.poll().devices.value_or(Devices());
    QStringList names;
    for (const Device& device : devices.of(direction)) {
        names << device.name;
    }
    return names;
}

} // namespace unbraid::test
