#include "ui/style/command.h"

#include "ui/controls/controls.h"
#include "ui/style/theme.h"

#include <QMenu>

namespace unbraid {
namespace {

QAction* actionOf(QObject* owner, const Command& command) {
    QAction* action = explainedAction(owner, command.text, command.help, command.key);
    action->setObjectName(command.id);
    if (!command.icon.isEmpty()) {
        action->setIcon(themedIcon(command.icon));
        action->setToolTip(action->iconText() + '\n' + action->toolTip());
    }
    return action;
}

} // namespace

QAction* newAction(QObject* owner, const Command& command, const std::function<void()>& run) {
    QAction* action = actionOf(owner, command);
    QObject::connect(action, &QAction::triggered, owner, run);
    return action;
}

QAction* newSwitch(QObject* owner, const Command& command, const std::function<void(bool)>& set) {
    QAction* action = actionOf(owner, command);
    action->setCheckable(true);
    QObject::connect(action, &QAction::triggered, owner, set);
    return action;
}

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setToolButtonStyle(style);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* buttonFor(QMenu* menu, const QString& help, Qt::ToolButtonStyle style) {
    menu->menuAction()->setToolTip(help);
    QToolButton* button = buttonFor(menu->menuAction(), style);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QMenu* filled(QMenu* menu, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        menu->addAction(action ? action : menu->addSeparator());
    }
    return menu;
}

} // namespace unbraid
