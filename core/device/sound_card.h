#pragma once

#include "core/device/cue.h"
#include "core/device/devices.h"
#include "core/device/recorder.h"

#include <thread>

namespace unbraid {

struct SoundStatus {
    std::optional<Devices> devices; ///< None until a scan is over. A sound server's are kept up to date.
    bool playing = false;
    bool recording = false; ///< Once it is false again, the recorder has had its last call.
    bool listening = false;
    Samples position = 0; ///< What is leaving the speakers now.
    int dropouts = 0;     ///< Of the output, since it was opened.
    float inputPeak = 0;  ///< Since the last poll.
    QString fault;        ///< Why it all stopped since the last poll, as a sentence for the user.
};

/// Playback and recording. Use it from one thread. No call waits for the device: a sound thread of its own deals
/// with that and renders ahead, and `poll` tells how it is going.
class SoundCard {
public:
    SoundCard();
    ~SoundCard();
    SoundCard(const SoundCard&) = delete;
    SoundCard& operator=(const SoundCard&) = delete;

    /// Playback carries on after either. A take that has begun ends.
    void choose(const DeviceChoice& choice);
    void rescan();

    /// Starts, or jumps without a click.
    void play(const SoundCue& cue);
    /// Takes another source, loop or end at the same rate, without a click or a jump.
    void change(const SoundCue& cue);
    /// Plays the cue and records meanwhile.
    void record(const SoundCue& cue, const std::shared_ptr<Recorder>& recorder);
    void stop();

    /// Keeps the microphone open, for its level.
    void listen(bool on);

    SoundStatus poll();

private:
    struct Shared;
    static void serve(const std::shared_ptr<Shared>& shared);

    std::shared_ptr<Shared> shared_;
    std::thread thread_;
};

} // namespace unbraid
