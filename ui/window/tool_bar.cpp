#include "ui/window/tool_bar.h"

#include "ui/style/layout.h"
#include "ui/style/wording.h"

namespace unbraid {

ToolBar::ToolBar(Workbench& bench, const Commands& commands) : QToolBar(tr("Toolbar")) {
    constexpr auto kLabelled = Qt::ToolButtonTextBesideIcon;
    setMovable(false);
    setIconSize({20, 20});
    addButtons({commands.files.openAction()}, kLabelled);
    addButtons({commands.files.saveAction()});
    addSeparator();
    addButtons({commands.sound.rewindAction()});
    addButtons({commands.sound.playAction(), commands.sound.singAlongAction()}, kLabelled);
    labelAsPause(commands.sound.playAction());
    addClock(bench.transport);
    addButtons({commands.selection.play, commands.sound.loopAction(), commands.stems.compare});
    addPace(bench.document, commands.pace);
    addSeparator();
    addButtons(bench.toolbox.actions());
    addSeparator();
    addButtons({commands.undo, commands.redo});
    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addWidget(gap);
    addButtons({commands.files.exportAction()}, kLabelled);
    for (QAction* action :
         {commands.files.openAction(), commands.sound.singAlongAction(), commands.files.exportAction()}) {
        shrinkable_ << static_cast<QToolButton*>(widgetForAction(action));
    }
}

void ToolBar::resizeEvent(QResizeEvent* event) {
    for (QToolButton* button : shrinkable_) {
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
    for (QToolButton* button : shrinkable_) {
        layout()->invalidate();
        if (sizeHint().width() > width()) {
            button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        }
    }
    QToolBar::resizeEvent(event);
}

void ToolBar::addButtons(const QList<QAction*>& actions, Qt::ToolButtonStyle style) {
    for (QAction* action : actions) {
        addAction(action);
        auto* button = static_cast<QToolButton*>(widgetForAction(action));
        button->setAccessibleName(action->iconText());
        button->setToolButtonStyle(style);
    }
}

/// The button has room for either label, so that its neighbours stay put.
void ToolBar::labelAsPause(QAction* play) {
    QWidget* button = widgetForAction(play);
    const auto label = [=, idle = play->iconText()](bool playing) {
        play->setIconText(playing ? tr("Pause") : idle);
        button->setMinimumWidth(std::max(button->minimumWidth(), button->sizeHint().width()));
    };
    connect(play, &QAction::toggled, this, label);
    label(true);
    label(false);
}

void ToolBar::addPace(const Document& document, const PaceCommands& pace) {
    QToolButton* speed = chooserFor(pace.speed, tr("Speed"), tr("Play slower or faster, at the same pitch"));
    QToolButton* key = chooserFor(pace.transpose, tr("Transpose"), tr("Play higher or lower, at the same speed"));
    const auto label = [=](Pace shown) {
        speed->setText(percentText(shown.speed));
        key->setText(
            tr("Key %1").arg(shown.semitones == 0 ? "±" + signedText(0) : signedText(qRound(shown.semitones))));
    };
    label({Pace::kFastest, -Pace::kMostSemitones});
    for (QToolButton* button : {speed, key}) {
        addWidget(button);
        button->setMinimumWidth(button->sizeHint().width());
    }
    label(document.pace());
    connect(&document, &Document::paceChanged, this, [=, &document] { label(document.pace()); });
}

void ToolBar::addClock(const Transport& transport) {
    QLabel* clock = explained(headingLabel(clockText(0), 1.2), tr("Playhead"), tr("Where the playhead is"));
    clock->setAlignment(Qt::AlignCenter);
    clock->setMinimumWidth(clock->fontMetrics().horizontalAdvance(clockText(3000)) + 16);
    connect(&transport, &Transport::positionChanged, clock,
            [=](double seconds) { clock->setText(clockText(seconds)); });
    addWidget(clock);
}

} // namespace unbraid
