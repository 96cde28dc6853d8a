#include "core/device/engine.h"

#include "core/base/error.h"
#include "core/base/text.h"

namespace unbraid {

using namespace std::chrono_literals;

void Engine::choose(const DeviceChoice& choice) {
    reopen_ = reopen_ || choice != choice_;
    choice_ = choice;
    relist();
}

void Engine::rescan() {
    rescan_ = true;
}

void Engine::relist() {
    relist_ = true;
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
        output_->deck().change(std::move(cue));
    }
}

void Engine::stop() {
    if (output_) {
        drain();
        output_->deck().stop();
    }
    cue_.reset();
    take_.reset();
}

void Engine::listen(bool on) {
    listening_ = on;
}

bool Engine::wants(Direction direction) const {
    return direction == Direction::Output ? cue_.has_value() : listening_ || take_;
}

Route Engine::routeFor(Direction direction) const {
    constexpr double kSafeBuffer = 0.1; // Nobody hears their own voice through it, so safety may come before speed.
    const QString& chosen = choice_.of(direction);
    const bool safe = take_ || direction == Direction::Input;
    return {direction, devices_.find(direction, chosen) ? chosen : QString(),
            std::max(safe ? kSafeBuffer : 0, choice_.bufferSeconds)};
}

void Engine::adjustDevice() {
    if ((reopen_ || rescan_) && taking()) {
        stop();
        return; // So that the take is reported as over before anything can block.
    }
    if (std::exchange(relist_, false) && drivers_) {
        devices_ = drivers_->devices(choice_);
    }
    if (!taking()) {
        closeUnfit();
    }
    if (!output_ && !input_) {
        findDevices();
    }
    if (wants(Direction::Output) && !output_) {
        if (devices_.outputs.empty()) {
            throw Error(Core::tr("No speakers or headphones were found, so nothing can be played."));
        }
        output_ = drivers_->open(routeFor(Direction::Output));
    }
    if (wants(Direction::Input) && !input_) {
        if (devices_.inputs.empty()) {
            throw Error(Core::tr("No microphone was found, so nothing can be recorded."));
        }
        input_ = drivers_->open(routeFor(Direction::Input));
    }
}

void Engine::closeUnfit() {
    constexpr auto kLinger = 5s; // Long enough for the next play to start at once; then other programs get the device.
    if (cue_) {
        lastUse_ = Clock::now();
    }
    const bool all = std::exchange(reopen_, false) || rescan_;
    const bool closesOutput =
        output_ &&
        (all || (cue_ ? output_->route() != routeFor(Direction::Output) : Clock::now() - lastUse_ > kLinger));
    const bool closesInput =
        input_ && (all || !wants(Direction::Input) || input_->route() != routeFor(Direction::Input));
    if (closesOutput) {
        output_.reset();
        cued_ = false;
    }
    if (closesInput) {
        input_.reset();
    }
    if (take_ && (closesOutput || closesInput)) {
        take_->restart();
        cued_ = false;
    }
}

void Engine::findDevices() {
    const auto lacks = [this](Direction direction) { return wants(direction) && devices_.of(direction).empty(); };
    if (std::exchange(rescan_, false) || lacks(Direction::Output) || lacks(Direction::Input) ||
        (drivers_ && drivers_->lostServer())) {
        devices_ = {};
        drivers_.reset();
        devices_ = drivers_.emplace(devicesChanged_).devices(choice_);
    }
}

bool Engine::work() {
    if (output_ && cue_ && !cued_ && (!take_ || take_->ready())) {
        cue_->range.begin = position_;
        output_->deck().play(*cue_);
        cued_ = true;
    }
    const bool more = output_ && output_->deck().work();
    drain();
    followPlayback();
    watch();
    return more;
}

void Engine::followPlayback() {
    constexpr double kRunOutSeconds = 0.2; // The take's place may yet be corrected.
    const Feed* feed = cue_ && cued_ ? output_->deck().current() : nullptr;
    if (!feed) {
        return;
    }
    const bool willLoop = cue_->loop && position_ < cue_->loop->end;
    position_ = feed->positionAt(output_->heardFrame());
    // What is sung to the last note is still on its way in.
    const bool allIn = !take_ || take_->reach() >= cue_->secondsTo(cue_->range.end) + kRunOutSeconds;
    if (!feed->cue().loops() && !willLoop && position_ >= cue_->range.end && allIn) {
        position_ = cue_->range.end;
        stop();
    }
}

void Engine::drain() {
    const Flow sung = input_ ? input_->drain() : Flow();
    const Flow played = output_ ? output_->drain() : Flow();
    inputPeak_ = std::max(inputPeak_, sung.peak);
    if (!take_) {
        return;
    }
    std::optional<double> songAtZero;
    if (const Feed* feed = cued_ ? output_->deck().current() : nullptr) {
        songAtZero = feed->cue().secondsTo(feed->cue().range.begin) -
                     static_cast<double>(*feed->origin()) / output_->format().rate;
    }
    take_->pass(sung, played, songAtZero);
}

/// No sound system has an error for a device that hangs: the callbacks just stop.
void Engine::watch() {
    constexpr int kMostFalseStarts = 3;
    bool settled = true;
    for (Stream* stream : {output_.get(), input_.get()}) {
        if (!stream) {
            continue;
        }
        // Through ALSA's PulseAudio plug-in, one stream in some hundreds dies as it starts.
        const bool justOpened = stream->frames() < stream->format().rate / 4;
        settled = settled && !justOpened && !stream->ended();
        if (stream->ended() && !taking() && (justOpened || stream->records()) && ++falseStarts_ <= kMostFalseStarts) {
            reopen_ = true;
        } else if (stream->ended()) {
            throw Error(stream->records() ? Core::tr("The microphone has gone. Is it unplugged?")
                                          : Core::tr("The sound device has gone. Is it unplugged?"));
        } else if (stream->hangs()) {
            throw Error(stream->records() ? Core::tr("The microphone has stopped responding.")
                                          : Core::tr("The sound device has stopped responding."));
        }
    }
    falseStarts_ = settled ? 0 : falseStarts_;
}

void Engine::fail(const QString& fault) {
    rescan_ = drivers_.has_value();
    fault_ = fault;
    cue_.reset();
    take_.reset();
    listening_ = false;
    falseStarts_ = 0;
}

void Engine::report(SoundStatus& status) {
    if (!rescan_) {
        status.devices = devices_;
    }
    status.playing = cue_.has_value();
    status.recording = take_.has_value();
    status.listening = listening_;
    status.position = position_;
    status.dropouts = output_ ? output_->dropouts() : status.dropouts;
    status.inputPeak = std::max(status.inputPeak, std::exchange(inputPeak_, 0));
    if (!fault_.isEmpty()) {
        status.fault = std::exchange(fault_, {});
    }
}

} // namespace unbraid
