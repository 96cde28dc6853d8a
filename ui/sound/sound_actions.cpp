#include "ui/sound/sound_actions.h"

#include "ui/actions/command.h"
#include "ui/controls/controls.h"
#include "ui/sound/devices_dialog.h"
#include "ui/sound/recording_bar.h"
#include "ui/sound/takes_panel.h"

#include <QAction>

namespace unbraid {

SoundActions::SoundActions(Document& document, Transport& transport, QWidget* window)
    : QObject(window), document_(document), transport_(transport), studio_(document, transport),
      play_(explainedAction(this, tr("&Play"), tr("Play or stop"), Qt::Key_Space)),
      loop_(explainedAction(this, tr("&Loop"), tr("Repeat the selection, or the whole song"), tr("Ctrl+L"))),
      singAlong_(explainedAction(this, tr("&Sing along"),
                                 tr("Sing or play with the song, and that part becomes a stem"), Qt::Key_R)),
      recordExample_(explainedAction(this, tr("Record an &example"),
                                     tr("Record a kind of sound by itself, to find it in the song"), tr("Shift+R"))),
      rewind_(explainedAction(this, tr("Go to the s&tart"), tr("Go to the start of the song"), Qt::Key_Home)),
      devices_(explainedAction(this, tr("Sound &devices…"), tr("Choose the speakers and test the microphone"))) {
    for (QAction* action : {play_, loop_, singAlong_, recordExample_}) {
        action->setCheckable(true);
        action->setAutoRepeat(false);
    }
    const auto onTrigger = [this](QAction* action, auto obey) {
        connect(action, &QAction::triggered, this, [this, obey](bool on) {
            obey(on);
            updateActions();
        });
    };
    onTrigger(play_, [this](bool on) { on ? transport_.play() : transport_.pause(); });
    onTrigger(loop_, [this](bool on) { toggleLoop(on); });
    onTrigger(singAlong_, [this](bool on) { on ? studio_.singAlong() : studio_.stop(); });
    onTrigger(recordExample_, [this](bool on) { on ? studio_.recordExample() : studio_.stop(); });
    onTrigger(rewind_, [this](bool) { transport_.seek(0); });
    onTrigger(devices_, [this, window](bool) { DevicesDialog(transport_.system(), window).exec(); });

    connect(&document, &Document::opened, this, &SoundActions::updateActions);
    connect(&document, &Document::loopChanged, this, &SoundActions::updateActions);
    connect(&transport, &Transport::playingChanged, this, &SoundActions::updateActions);
    connect(&studio_, &Studio::planChanged, this, &SoundActions::updateActions);
    updateActions();
}

QWidget* SoundActions::createTakesPanel(QWidget* parent) {
    return new TakesPanel(document_, transport_, parent);
}

QWidget* SoundActions::createRecordingBar(QWidget* parent) {
    return new RecordingBar(document_, studio_, parent);
}

void SoundActions::toggleLoop(bool on) {
    document_.setLoop(on ? std::optional(document_.selection().value_or(Patch()).when) : std::nullopt);
    if (const std::optional<TimeRange> loop = document_.loop(); loop && !loop->contains(transport_.position())) {
        transport_.seek(loop->begin);
    }
}

void SoundActions::updateActions() {
    const bool open = !document_.project().empty();
    const bool recording = transport_.recording() && studio_.plan();
    play_->setChecked(transport_.playing());
    loop_->setChecked(document_.loop().has_value());
    singAlong_->setChecked(recording && studio_.plan()->when);
    recordExample_->setChecked(recording && !studio_.plan()->when);

    play_->setEnabled(open);
    for (QAction* action : {loop_, singAlong_, recordExample_, rewind_}) {
        action->setEnabled(open && (!recording || (action != loop_ && action->isChecked())));
    }
    devices_->setEnabled(!recording);
}

} // namespace unbraid
