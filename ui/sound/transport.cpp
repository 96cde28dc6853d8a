#include "ui/sound/transport.h"

#include "core/project/mixer.h"
#include "ui/sound/mix.h"

namespace unbraid {

Transport::Transport(Document& document, QObject* parent)
    : QObject(parent), document_(document), peaks_(std::make_shared<PeakLog>()) {
    connect(&document, &Document::opened, this, [this] {
        pause();
        peaks_->clear();
        moveTo(0);
    });
    connect(&document, &Document::projectChanged, this, &Transport::refresh);
    connect(&document, &Document::loopChanged, this, &Transport::followLoop);
    connect(&document, &Document::paceChanged, this, &Transport::followPace);
    damper_.setSingleShot(true);
    connect(&damper_, &QTimer::timeout, this, [this] { // Or it would come round again with a loop.
        struck_.reset();
        refresh();
    });
    connect(&system_, &SoundSystem::reported, this, &Transport::follow);
}

void Transport::play() {
    if (document_.project().empty() || recording() || (playing_ && !detour_)) {
        return;
    }
    const TimeRange stretch = document_.loop().value_or(TimeRange());
    position_ = detour_ ? detour_->after : position_;
    if (playhead() >= document_.samplesOf(stretch).end) {
        position_ = stretch.begin;
    }
    start({});
}

void Transport::pause() {
    if (playing_) {
        system_.card().stop();
        rest();
    }
}

void Transport::seek(double seconds) {
    if (recording()) {
        return;
    }
    moveTo(seconds);
    if (playing_) {
        start({});
    }
}

void Transport::setComparing(bool on) {
    if (std::exchange(comparing_, on) != on) {
        refresh();
        emit comparingChanged(on);
    }
}

void Transport::audition(Source source, SampleRange range) {
    if (!document_.project().empty() && !recording()) {
        start(Detour{.source = std::move(source),
                     .range = range,
                     .after = detour_ ? detour_->after : position_,
                     .pace = document_.pace()});
    }
}

void Transport::strike(double hertz) {
    if (document_.project().empty() || recording()) {
        return;
    }
    const int rate = document_.project().audio().rate();
    const AudioPtr note = share(struckNote(hertz, rate));
    if (playing_ && !detour_) {
        constexpr double kLeadSeconds = 0.2; // What has been handed to the device can no longer change.
        struck_ = note;
        struckAt_ = playhead() + std::llround(kLeadSeconds * document_.pace().speed * rate);
        damper_.start(qRound(1000 * (kLeadSeconds + note->seconds() / document_.pace().speed)));
        refresh();
    } else {
        start(Detour{.source = plainSound(note),
                     .range = note->range(),
                     .after = detour_ ? detour_->after : position_,
                     .movesPlayhead = false,
                     .pace = {1, document_.pace().semitones}});
    }
}

void Transport::recordAlong(const std::shared_ptr<Recorder>& recorder, SampleRange range, double after) {
    start(Detour{.range = range, .after = after, .records = true, .pace = document_.pace()}, recorder);
}

void Transport::recordAlone(const std::shared_ptr<Recorder>& recorder, double seconds) {
    const int rate = document_.project().audio().rate();
    start(Detour{.source = plainSound(share(Audio(rate, 1, 0))),
                 .range = {0, std::llround(seconds * rate)},
                 .after = position_,
                 .records = true,
                 .movesPlayhead = false},
          recorder);
}

float Transport::level(StemId stem) const {
    if (!playing_ || comparing_ || (detour_ && detour_->source)) {
        return 0;
    }
    const Project& project = document_.project();
    const std::vector<StemId> leaves = project.leaves();
    const std::vector<float> gains = mixerGains(project);
    float loudest = 0;
    for (const StemId leaf : project.leaves(stem)) {
        const float gain = gains[std::ranges::find(leaves, leaf) - leaves.begin()];
        loudest = std::max(loudest, gain * peaks_->peak(leaf, playhead()));
    }
    return loudest;
}

void Transport::setSungPitch(PitchLine line) {
    sungPitch_ = std::move(line);
    emit sungPitchChanged();
}

SoundCue Transport::cueFrom(Samples first) const {
    const Project& project = document_.project();
    SoundCue cue{comparing_ ? plainSound(project.song().audio) : mixerSound(project, peaks_),
                 project.audio().rate(),
                 {first, project.audio().length()}};
    cue.pace = detour_ ? detour_->pace : document_.pace();
    if (struck_ && !detour_) {
        cue.source = overlaid(cue.source, struck_, struckAt_);
    }
    if (detour_) {
        cue.source = detour_->source ? detour_->source : countedIn(cue.source, cue.pace.speed);
        cue.range.end = detour_->range.end;
    } else if (document_.loop()) {
        cue.loop = document_.samplesOf(*document_.loop());
    }
    return cue;
}

void Transport::start(std::optional<Detour> detour, const std::shared_ptr<Recorder>& recorder) {
    detour_ = std::move(detour);
    system_.card().record(cueFrom(detour_ ? detour_->range.begin : playhead()), recorder);
    if (!std::exchange(playing_, true)) {
        emit playingChanged(true);
    }
}

void Transport::refresh() {
    if (playing_ && !(detour_ && detour_->source)) {
        system_.card().change(cueFrom(playhead()));
    }
}

void Transport::followLoop() {
    const std::optional<TimeRange>& loop = document_.loop();
    if (playing_ && !detour_ && loop && position_ >= loop->end) {
        seek(loop->begin);
    } else if (!detour_) {
        refresh();
    }
}

/// A take keeps the pace that it began with.
void Transport::followPace() {
    if (detour_ && !detour_->records && detour_->movesPlayhead) {
        detour_->pace = document_.pace();
        system_.card().change(cueFrom(playhead()));
    } else if (!detour_) {
        refresh();
    }
}

void Transport::follow(const SoundStatus& status) {
    if (playing_ && (!detour_ || detour_->movesPlayhead)) {
        moveTo(static_cast<double>(status.position) / document_.project().audio().rate());
    }
    if (playing_ && !status.playing) {
        rest();
    }
    if (!status.fault.isEmpty()) {
        document_.tell(status.fault, Severity::Failure);
    }
}

void Transport::rest() {
    const std::optional<Detour> ended = std::exchange(detour_, {});
    playing_ = false;
    moveTo(ended ? ended->after : position_);
    emit playingChanged(false);
}

void Transport::moveTo(double seconds) {
    const Project& project = document_.project();
    position_ = std::clamp(seconds, 0.0, project.empty() ? 0 : project.audio().seconds());
    emit positionChanged(position_);
}

Samples Transport::playhead() const {
    return std::llround(position_ * document_.project().audio().rate());
}

} // namespace unbraid
