#include "ui/actions/command.h"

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

QAction* explainedAction(QObject* parent, const QString& text, const QString& tip, const QKeySequence& key) {
    auto* action = new QAction(text, parent);
    action->setIconText(withoutMenuLetter(text));
    action->setShortcut(key);
    action->setStatusTip(tip);
    action->setToolTip(key.isEmpty() ? tip
                                     : QStringLiteral("%1 (%2)").arg(tip, key.toString(QKeySequence::NativeText)));
    return action;
}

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
    menu->menuAction()->setIconText(withoutMenuLetter(menu->title()));
    QToolButton* button = buttonFor(menu->menuAction(), style);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QToolButton* chooserFor(QMenu* menu, const QString& name, const QString& tip) {
    QToolButton* button = explained(new QToolButton, name, tip);
    button->setObjectName("chooser");
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QMenu* filled(QMenu* menu, const QList<QAction*>& actions) {
    for (QAction* action : actions) {
        menu->addAction(action ? action : menu->addSeparator());
    }
    return menu;
}

} // namespace unbraid
