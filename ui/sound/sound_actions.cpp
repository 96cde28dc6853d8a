#include "ui/sound/sound_actions.h"

#include <QAction>
#include <QWidget>

namespace unbraid {

SoundActions::SoundActions(Document& document, Transport& transport, QWidget* window)
    : QObject(window), document_(document), transport_(transport), play_(new QAction(tr("&Play"), this)),
      loop_(new QAction(tr("&Loop"), this)), singAlong_(new QAction(tr("&Sing along"), this)),
      recordExample_(new QAction(tr("Record an &example"), this)), rewind_(new QAction(tr("Go to the s&tart"), this)),
      devices_(new QAction(tr("Sound &devices…"), this)) {
    for (QAction* action : {play_, loop_, singAlong_, recordExample_}) {
        action->setCheckable(true);
    }
    play_->setShortcut(Qt::Key_Space);
    singAlong_->setShortcut(Qt::Key_R);
    loop_->setShortcut(tr("Ctrl+L"));
    rewind_->setShortcut(Qt::Key_Home);
    connect(play_, &QAction::triggered, this, [this](bool on) {
        on ? transport_.play() : transport_.pause();
        updateActions();
    });
    connect(loop_, &QAction::triggered, this, &SoundActions::toggleLoop);
    connect(rewind_, &QAction::triggered, this, [this] { transport_.seek(0); });
    connect(&document, &Document::loopChanged, this, &SoundActions::updateActions);
    updateActions();
}

QWidget* SoundActions::createTakesPanel(QWidget* parent) {
    return new QWidget(parent);
}

QWidget* SoundActions::createRecordingBar(QWidget* parent) {
    auto* bar = new QWidget(parent);
    bar->hide();
    return bar;
}

void SoundActions::toggleLoop(bool on) {
    document_.setLoop(on ? std::optional(document_.selection().value_or(Patch()).when) : std::nullopt);
}

void SoundActions::updateActions() {
    play_->setChecked(transport_.playing());
    loop_->setChecked(document_.loop().has_value());
}

} // namespace unbraid
