#include "ui/sound/take_details.h"

#include "core/dsp/resample.h"
#include "core/media/writer.h"
#include "core/project/file_names.h"
#include "ui/controls/controls.h"
#include "ui/document/edits.h"
#include "ui/sound/clock_text.h"
#include "ui/sound/mix.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace unbraid {
namespace {

/// How the last fit laid a take on the song.
QString matchText(const GuideMatch* match) {
    if (!match || match->replaced) {
        return {};
    }
    if (!match->found) {
        return TakeDetails::tr(
            "It does not seem to match the song, so it is left out. Check its start, or sing it again.");
    }
    if (!match->pitched) {
        return TakeDetails::tr("Its rhythm was followed, because its notes were not found in the song.");
    }
    QStringList sentences = {match->chords ? TakeDetails::tr("Its chords were found in the song.")
                                           : TakeDetails::tr("Its notes were found in the song.")};
    if (match->passages.size() > 1) {
        sentences << TakeDetails::tr("It was paused, which is allowed for.");
    }
    if (const int milliseconds = 10 * std::lround(100 * match->delay); std::abs(milliseconds) >= 30) {
        sentences << (milliseconds > 0 ? TakeDetails::tr("It was %1 ms late, which is allowed for.")
                                       : TakeDetails::tr("It was %1 ms early, which is allowed for."))
                         .arg(QLocale().toString(std::abs(milliseconds)));
    }
    if (match->semitones != 0) {
        sentences << (match->semitones > 0
                          ? TakeDetails::tr("The song is %n semitone(s) higher.", "", match->semitones)
                          : TakeDetails::tr("The song is %n semitone(s) lower.", "", -match->semitones));
    }
    return sentences.join(u' ');
}

/// A take is heard over the song, which is turned down, so that its timing can be judged.
SoundSource overSong(const SoundSource& take, const AudioPtr& song) {
    return [=](SampleRange range) {
        Audio both(song->rate(), std::min(song->channels(), 2), range.length());
        both.add(song->slice(range), 0.25F);
        both.add(take(range));
        return both;
    };
}

} // namespace

TakeDetails::TakeDetails(Document& document, Transport& transport)
    : document_(document), transport_(transport), form_(new QFormLayout(this)),
      stem_(explained(new QComboBox, tr("Stem"), tr("The stem that this recording points at"))),
      start_(explained(new QDoubleSpinBox, tr("Start"),
                       tr("Where in the song it begins. A fraction of a second is put right for you."))),
      match_(plainLabel()), others_(new QHBoxLayout),
      listen_(explainedButton<QPushButton>(tr("Listen"), tr("Play it. A take is played over the song, turned down."))) {
    stem_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    start_->setSingleStep(0.01);
    start_->setSuffix(tr(" s"));
    start_->setKeyboardTracking(false);
    listen_->setCheckable(true);
    auto* save = explainedButton<QPushButton>(tr("Export…"), tr("Save this recording as a WAV file"));
    auto* remove = explainedButton<QPushButton>(tr("Delete"), tr("Remove this recording. Undo brings it back."));
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(4);
    for (QPushButton* button : {listen_, save, remove}) {
        button->setMinimumWidth(fontMetrics().horizontalAdvance(button->text()) + 12);
        button->setFocusPolicy(Qt::TabFocus); // A click leaves Space to the transport.
        buttons->addWidget(button);
    }

    form_->setContentsMargins({});
    form_->addRow(tr("Stem:"), stem_);
    form_->addRow(tr("Start:"), start_);
    form_->addRow(match_);
    others_->setSpacing(2);
    form_->addRow(tr("Or at:"), others_);
    form_->addRow(buttons);

    connect(stem_, &QComboBox::activated, this, &TakeDetails::moveToStem);
    connect(start_, &QDoubleSpinBox::valueChanged, this, &TakeDetails::nudge);
    connect(listen_, &QPushButton::clicked, this, &TakeDetails::listen);
    connect(save, &QPushButton::clicked, this, &TakeDetails::askToExport);
    connect(remove, &QPushButton::clicked, this, [this] { change(tr("Delete a recording"), {}); });
    connect(&transport, &Transport::positionChanged, this,
            [this] { listen_->setChecked(listen_->isChecked() && (preparing_ != 0 || transport_.auditioning())); });
}

void TakeDetails::present(const Recorded& recorded) {
    if (std::exchange(shown_, recorded).audio != recorded.audio) {
        nudging_ = newGesture();
    }
    const Project& project = document_.project();
    const Split& split = *project.parentOf(recorded.stem);
    stem_->clear();
    for (const StemId id : split.recipe.stems) {
        if (id != split.recipe.rest() || id == recorded.stem) {
            stem_->addItem(project.stem(id)->name, id);
        }
    }
    stem_->addItem(tr("A new stem"));
    stem_->setCurrentIndex(stem_->findData(recorded.stem));

    const QSignalBlocker quiet(start_);
    start_->setRange(-recorded.audio->seconds(), project.audio().seconds());
    start_->setValue(startInSong(project, recorded));
    form_->setRowVisible(start_, recorded.start.has_value());
    const GuideMatch* match = matchOfTake(project, recorded);
    match_->setText(matchText(match));
    form_->setRowVisible(match_, !match_->text().isEmpty());
    offerPlaces(match ? match->others : std::vector<double>());
}

void TakeDetails::offerPlaces(const std::vector<double>& starts) {
    constexpr double kSlackOfPlace = 0.5; // With any slack, a pause is still allowed for.
    while (const std::unique_ptr<QLayoutItem> item{others_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater(); // Its own click may be what moved the take.
    }
    for (const double start : starts) {
        auto* button = explainedButton<QPushButton>(clockText(start), tr("It fits here too. Click to move it."));
        button->setObjectName("other-place");
        button->setMinimumWidth(fontMetrics().horizontalAdvance(button->text()) + 8);
        button->setFocusPolicy(Qt::TabFocus);
        connect(button, &QPushButton::clicked, this, [this, start] {
            Recorded moved = shown_;
            moved.start = start;
            moved.slack = kSlackOfPlace;
            change(tr("Move a take"), moved);
        });
        others_->addWidget(button);
    }
    form_->setRowVisible(others_, !starts.empty());
}

/// The recording, with its start where it was found.
Recorded TakeDetails::shownInSong() const {
    Recorded placed = shown_;
    placed.start = shown_.start ? std::optional(startInSong(document_.project(), shown_)) : std::nullopt;
    return placed;
}

void TakeDetails::exportTo(const QString& path) {
    const auto work = [&document = document_, path, recorded = shownInSong()](const Task&) {
        const Audio& audio = *recorded.audio;
        const Samples lead = std::llround(recorded.start.value_or(0) * audio.rate());
        writeAudioFile(path, audio.slice({std::min(-lead, audio.length()), audio.length()}));
        return [&document, path] { document.tell(tr("Exported “%1”.").arg(QDir::toNativeSeparators(path))); };
    };
    document_.jobs().start({.title = tr("Exporting…"), .work = work, .essential = true});
}

void TakeDetails::change(const QString& text, const std::optional<Recorded>& changed, Gesture gesture) {
    document_.edit(text, [&](Project& project) { replaceRecording(project, shown_, changed); }, gesture);
}

void TakeDetails::nudge(double start) {
    Recorded nudged = shown_;
    nudged.start = start;
    nudged.slack = 0;
    change(tr("Nudge a take"), nudged, nudging_);
}

void TakeDetails::moveToStem() {
    Recorded moved = shown_;
    const QVariant chosen = stem_->currentData();
    document_.edit(tr("Give a recording to another stem"), [&](Project& project) {
        moved.stem = chosen.isValid() ? chosen.toInt()
                                      : addNamedStem(project, project.parentOf(shown_.stem)->source, plainStemName());
        replaceRecording(project, shown_, moved);
    });
    document_.setCurrentStem(moved.stem);
}

void TakeDetails::listen(bool on) {
    document_.jobs().cancel(preparing_);
    if (!on) {
        transport_.pause();
        return;
    }
    const auto work = [this, recorded = shownInSong(), song = document_.project().song().audio](const Task&) {
        const AudioPtr sound = share(resample(recorded.audio->mono(), song->rate()));
        const Samples start = std::llround(recorded.start.value_or(0) * song->rate());
        const SoundSource alone = plainSound(sound, start);
        return [=, this] {
            preparing_ = 0;
            transport_.audition(recorded.start ? overSong(alone, song) : alone, {start, start + sound->length()});
        };
    };
    preparing_ = document_.jobs().start({.work = work, .abandoned = [this] { preparing_ = 0; }});
}

void TakeDetails::askToExport() {
    const QString name = safeFileName(document_.project().song().name) + " - " + safeFileName(shown_.name) + ".wav";
    QFileDialog dialog(this, tr("Export a recording"), name, tr("WAV files (*.wav)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("wav");
    if (dialog.exec() == QDialog::Accepted) {
        exportTo(dialog.selectedFiles().front());
    }
}

} // namespace unbraid
