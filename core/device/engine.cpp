#include "core/device/engine.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace unbraid {

using namespace std::chrono_literals;

void Engine::choose(const DeviceChoice& choice) {
    reopen_ = reopen_ || choice != choice_;
    choice_ = choice;
}

void Engine::rescan() {
    rescan_ = true;
}

void Engine::play(SoundCue cue, std::shared_ptr<Recorder> recorder) {
    position_ = cue.range.begin;
    cue_ = std::move(cue);
    cued_ = false;
    take_.reset();
    if (recorder) {
        take_.emplace(std::move(recorder));
    }
}

void Engine::change(SoundCue cue) {
    if (!cue_) {
        return;
    }
    cue_ = cue;
    if (cued_) {
        stream_->deck().change(std::move(cue));
    }
}

void Engine::stop() {
    if (stream_) {
        if (cued_) {
            drainInput();
        }
        stream_->deck().stop();
    }
    cue_.reset();
    take_.reset();
}

void Engine::listen(bool on) {
    listening_ = on;
}

void Engine::adjustDevice() {
    constexpr auto kLinger = 5s; // Long enough for the next play to start at once; then other programs get the device.
    const bool wantsInput = listening_ || take_;
    const bool wanted = cue_ || listening_;
    if (wanted) {
        lastUse_ = Clock::now();
    }
    if (stream_) {
        const auto idle = Clock::now() - lastUse_;
        const bool unfit = stream_->records() ? !wantsInput && (cue_ ? !cued_ : idle > 500ms) : wantsInput;
        if (reopen_ || rescan_ || unfit || idle > kLinger) {
            if (take_ && take_->begun()) {
                stop();
                return; // So that the take is reported as over before anything can block.
            }
            stream_.reset();
            cued_ = false;
        }
    }
    reopen_ = false;
    if (std::exchange(rescan_, false) ||
        (wanted && !stream_ && (!portAudio_ || portAudio_->devices().outputs.empty()))) {
        portAudio_.reset();
        portAudio_.emplace();
    }
    if (wanted && !stream_) {
        stream_.emplace(*portAudio_, choice_, wantsInput);
        framesSeen_ = 0;
        lastCallback_ = Clock::now();
    }
}

bool Engine::work() {
    if (!stream_) {
        return false;
    }
    Deck& deck = stream_->deck();
    if (cue_ && !std::exchange(cued_, true)) {
        cue_->range.begin = position_;
        deck.play(*cue_);
    }
    const bool more = deck.work();
    drainInput();
    if (const Feed* feed = deck.current(); feed && cue_) {
        const bool willLoop = cue_->loop && position_ < cue_->loop->end;
        const bool ends = !feed->cue().loops() && !willLoop;
        position_ = feed->positionAt(stream_->heardFrame());
        // What is sung to the last note is still on its way in.
        const Samples end = cue_->range.end + (take_ ? std::llround((0.2 + choice_.bufferSeconds) * cue_->rate) : 0);
        if (ends && position_ >= end) {
            position_ = cue_->range.end;
            stop();
        }
    }
    watch();
    return more;
}

void Engine::drainInput() {
    const Captured captured = stream_->takeCaptured();
    inputPeak_ = std::max(inputPeak_, captured.peak);
    if (take_) {
        take_->pass(captured, *stream_);
    }
}

/// PortAudio has no error for a device that is gone or hangs: the callbacks just stop.
void Engine::watch() {
    constexpr auto kPatience = 3s;
    constexpr int kMostFalseStarts = 3;
    const Samples frames = stream_->deck().frames();
    if (std::exchange(framesSeen_, frames) != frames) {
        lastCallback_ = Clock::now();
    }
    const bool justOpened = frames < stream_->rate() / 4;
    falseStarts_ = justOpened ? falseStarts_ : 0;
    if (stream_->ended() && justOpened && ++falseStarts_ <= kMostFalseStarts) {
        reopen_ = true; // Through ALSA's PulseAudio plug-in, one stream in some hundreds dies as it starts.
    } else if (stream_->ended()) {
        throw Error(Core::tr("The sound device has gone. Is it unplugged?"));
    } else if (Clock::now() - lastCallback_ > kPatience) {
        throw Error(Core::tr("The sound device has stopped responding."));
    }
}

void Engine::fail(const QString& fault) {
    rescan_ = portAudio_.has_value();
    fault_ = fault;
    cue_.reset();
    take_.reset();
    listening_ = false;
    falseStarts_ = 0;
}

void Engine::report(SoundStatus& status) {
    if (!rescan_) {
        status.devices = portAudio_ ? portAudio_->devices() : Devices();
    }
    status.playing = cue_.has_value();
    status.recording = take_.has_value();
    status.listening = listening_;
    status.position = position_;
    status.dropouts = stream_ ? stream_->dropouts() : status.dropouts;
    status.inputPeak = std::max(status.inputPeak, std::exchange(inputPeak_, 0));
    if (!fault_.isEmpty()) {
        status.fault = std::exchange(fault_, {});
    }
}

} // namespace unbraid
