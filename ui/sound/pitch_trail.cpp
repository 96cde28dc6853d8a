#include "ui/sound/pitch_trail.h"

#include "core/dsp/pitch.h"

namespace unbraid {
namespace {

constexpr double kTrailStep = 0.02;
/// The end of the line is tracked again, because its frames saw only half of their sound.
constexpr double kRedrawnSeconds = 0.3;
/// Before that, so much is tracked and thrown away.
constexpr double kRunUpSeconds = 0.5;

} // namespace

PitchTrail::PitchTrail(Jobs& jobs, Transport& transport) : jobs_(jobs), transport_(transport) {
    timer_.setInterval(100);
    connect(&timer_, &QTimer::timeout, this, &PitchTrail::trackLatest);
}

void PitchTrail::follow(std::shared_ptr<const Tape> tape, double from, Pace pace) {
    tape_ = std::move(tape);
    from_ = from;
    pace_ = pace;
    timer_.start();
}

void PitchTrail::clear() {
    timer_.stop();
    jobs_.cancel(job_);
    tape_.reset();
    transport_.setSungPitch({});
}

void PitchTrail::trackLatest() {
    constexpr float kHiss = 0.003F; // The tracker judges by contrast, so it would find a pitch in mere hum.
    const double drawn = std::max(from_, kTrailStep * std::ssize(transport_.sungPitch().hertz));
    const double fresh = tape_->contents(0).start - drawn;
    if (job_ != 0 || fresh <= 0) {
        return;
    }
    const auto work = [this, latest = tape_->contents(fresh + kRedrawnSeconds + kRunUpSeconds)](const Task& task) {
        PitchLine line{kTrailStep, std::vector<float>(static_cast<std::size_t>(latest.audio.seconds() / kTrailStep))};
        if (latest.audio.peak() > kHiss) {
            line = trackPitch(latest.audio, task);
        }
        return [this, line, start = latest.start] { extend(line, start); };
    };
    job_ = jobs_.start({.work = work, .abandoned = [this] { job_ = 0; }});
}

void PitchTrail::extend(const PitchLine& latest, double start) {
    job_ = 0;
    PitchLine line{kTrailStep * pace_.speed, transport_.sungPitch().hertz};
    const double end = std::max(0.0, start + latest.step * (std::ssize(latest.hertz) - 1));
    line.hertz.resize(static_cast<std::size_t>(end / kTrailStep));
    const double first = std::max(from_, start + kRunUpSeconds);
    for (auto i = static_cast<std::size_t>(first / kTrailStep); i < line.hertz.size(); ++i) {
        line.hertz[i] = latest.at(i * kTrailStep - start) / std::exp2(pace_.semitones / 12);
    }
    transport_.setSungPitch(std::move(line));
}

} // namespace unbraid
