#include "ui/commands/pace_commands.h"

#include "ui/style/wording.h"

namespace unbraid {

PaceCommands::PaceCommands(Workbench& bench, QWidget* window)
    : QObject(window), speed(new QMenu(tr("&Speed"), window)), transpose(new QMenu(tr("&Transpose"), window)),
      bench_(bench) {
    addSpeeds();
    addKeys();
    connect(&bench.document, &Document::paceChanged, this, &PaceCommands::updateActions);
    connect(&bench.transport, &Transport::playingChanged, this, &PaceCommands::updateActions);
    connect(&bench.transport, &Transport::positionChanged, this, [this] { // A take may begin while the song plays.
        if (speed->isEnabled() == bench_.transport.recording()) {
            updateActions();
        }
    });
    connect(&bench.pulse, &Pulse::changed, this, &PaceCommands::updateActions);
    updateActions();
}

void PaceCommands::addSpeeds() {
    Document& document = bench_.document;
    const auto set = [this, &document](int percent) {
        document.setPace({percent / 100.0, document.pace().semitones});
        updateActions();
    };
    const auto step = [set, &document](int by) {
        return [=, &document] { set(qRound(100 * document.pace().speed) + by); };
    };
    filled(speed,
           {newAction(this, {"slower", tr("&Slower"), tr("Play a little slower, at the same pitch"), tr("Ctrl+,")},
                      step(-5)),
            newAction(this, {"faster", tr("&Faster"), tr("Play a little faster, at the same pitch"), tr("Ctrl+.")},
                      step(5)),
            nullptr});
    for (const int percent : {150, 125, 110, 100, 90, 80, 70, 60, 50, 40, 25}) {
        speeds_ << newSwitch(this, {"speed", percentText(percent / 100.0), tr("Play at this speed, at the same pitch")},
                             [=](bool) { set(percent); });
        speeds_.back()->setData(percent);
    }
    speed->addActions(speeds_);
}

void PaceCommands::addKeys() {
    Document& document = bench_.document;
    const auto set = [this, &document](double semitones) {
        document.setPace({document.pace().speed, semitones});
        updateActions();
    };
    const auto step = [set, &document](int by) { return [=, &document] { set(document.pace().semitones + by); }; };
    filled(transpose,
           {newAction(this, {"higher", tr("&Higher"), tr("Play a semitone higher, at the same speed"), tr("Shift+Up")},
                      step(1)),
            newAction(this, {"lower", tr("&Lower"), tr("Play a semitone lower, at the same speed"), tr("Shift+Down")},
                      step(-1)),
            nullptr});
    for (const int semitones : {12, 7, 6, 5, 4, 3, 2, 1, 0, -1, -2, -3, -4, -5, -6, -7, -12}) {
        keys_ << newSwitch(
            this,
            {"transposition", signedText(semitones), tr("Play so many semitones higher or lower, at the same speed")},
            [=](bool) { set(semitones); });
        keys_.back()->setData(semitones);
    }
    transpose->addActions(keys_);
}

void PaceCommands::updateActions() {
    const Pace pace = bench_.document.pace();
    const bool free = !bench_.document.project().empty() && !bench_.transport.recording();
    for (QAction* action : findChildren<QAction*>()) {
        action->setEnabled(free);
    }
    speed->setEnabled(free);
    transpose->setEnabled(free);
    for (QAction* action : speeds_) {
        action->setChecked(action->data().toInt() == qRound(100 * pace.speed));
    }
    const std::optional<Key>& key = bench_.pulse.key();
    for (QAction* action : keys_) {
        const int semitones = action->data().toInt();
        action->setChecked(semitones == pace.semitones);
        action->setText(signedText(semitones) + (key ? '\t' + keyText(key->transposed(semitones)) : QString()));
    }
}

} // namespace unbraid
