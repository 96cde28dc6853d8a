#include "ui/sound/studio.h"

#include "ui/document/edits.h"
#include "ui/sound/verdict.h"

#include <QDateTime>
#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kCountInKey = "sound/countIn";

} // namespace

Studio::Studio(Document& document, Transport& transport)
    : document_(document), transport_(transport), trail_(document.jobs(), transport) {
    connect(&transport.system(), &SoundSystem::reported, this, &Studio::follow);
    connect(&document, &Document::opened, this, &Studio::forget);
}

void Studio::singAlong() {
    constexpr double kTooLateSeconds = 1;
    finish();
    if (document_.project().empty()) {
        return;
    }
    const Audio& song = document_.project().audio();
    const double playhead = transport_.position();
    const TimeRange onward{playhead < song.seconds() - kTooLateSeconds ? playhead : 0, song.seconds()};
    const TimeRange when = document_.selection() ? document_.selection()->when : onward;
    begin(when);

    SampleRange range = document_.samplesOf(when);
    range.begin -= std::llround(countIn() * plan_->pace.speed * song.rate());
    transport_.recordAlong(tape_, range, when.begin);
    trail_.follow(tape_, plan_->whenOnTape().begin, plan_->pace);
    elapsed_ = -countIn();
    emit planChanged();
}

void Studio::recordExample() {
    constexpr double kLongestExample = 300;
    finish();
    if (!document_.project().empty()) {
        begin({});
        transport_.recordAlone(tape_, kLongestExample);
        elapsed_ = 0;
        emit planChanged();
    }
}

void Studio::stop() {
    if (transport_.recording()) {
        transport_.pause();
    }
}

void Studio::finish() {
    if (plan_) {
        stop();
        keep({});
    }
}

int Studio::countIn() {
    return std::clamp(QSettings().value(kCountInKey, 3).toInt(), 0, kLongestCountIn);
}

void Studio::setCountIn(int seconds) {
    QSettings().setValue(kCountInKey, seconds);
}

void Studio::begin(std::optional<TimeRange> when) {
    plan_ = {document_.currentSource(),
             hintNeedsNewStem(document_) ? std::nullopt : std::optional(document_.currentStem()), when,
             document_.reach(), when ? document_.pace() : Pace()};
    const QString name = QDateTime::currentDateTimeUtc().toString("yyyyMMdd-hhmmss-zzz");
    tapePath_ = tapeFolder_.isEmpty() ? QString() : QStringLiteral("%1/take-%2.wav").arg(tapeFolder_, name);
    tape_ = std::make_shared<Tape>(tapePath_, plan_->label());
}

void Studio::follow(const SoundStatus& status) {
    if (plan_ && status.recording) {
        elapsed_ = static_cast<double>(status.position) / document_.project().audio().rate() / plan_->pace.speed -
                   plan_->whenOnTape().begin;
        emit progressed(status.inputPeak);
    } else if (plan_) {
        keep(status.fault);
    }
}

void Studio::keep(const QString& fault) {
    Taped taped = wantedPart(tape_->contents());
    Verdict verdict = judgeRecording(taped, tape_->facts());
    if (const QString failure = tape_->failure(); verdict.usable && !failure.isEmpty()) {
        verdict.remarks << tr("The recording is not safe from a crash until you save: %1.").arg(failure);
    }
    if (verdict.usable) {
        StemId stem = kSongStem;
        document_.edit(plan_->when ? tr("Sing along") : tr("Record an example"),
                       [&](Project& project) { stem = addRecording(project, std::move(taped)); });
        document_.setCurrentStem(stem);
    }
    forget();

    // The transport has told the fault, which is all there is to say unless something was saved from it.
    if (!fault.isEmpty() && verdict.usable) {
        verdict.remarks.prepend(tr("%1 What was recorded until then has been kept.").arg(fault));
        document_.tell(verdict.remarks.join(u' '), Severity::Failure);
    } else if (fault.isEmpty() && !verdict.remarks.isEmpty()) {
        document_.tell(verdict.remarks.join(u' '), Severity::Warning);
    }
}

void Studio::forget() {
    if (std::exchange(plan_, {})) {
        tape_.reset();
        trail_.clear();
        emit planChanged();
    }
}

} // namespace unbraid
