// The window's commands, and the buttons that stand for them.
#pragma once

#include <QAction>
#include <QToolButton>

namespace unbraid {

struct Command {
    const char* id; ///< The action's object name.
    QString text;
    QString help;
    QKeySequence key;
    QString icon;
};

/// Its tooltip ends with its key.
QAction* explainedAction(QObject* parent, const QString& text, const QString& tip, const QKeySequence& key = {});

QAction* newAction(QObject* owner, const Command& command, const std::function<void()>& run);

/// A checkable action. `set` hears of the user's changes only.
QAction* newSwitch(QObject* owner, const Command& command, const std::function<void(bool)>& set);

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// A button that opens a menu.
QToolButton* buttonFor(QMenu* menu, const QString& help, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// A button that opens a menu of choices. Its owner labels it with the one that holds.
QToolButton* chooserFor(QMenu* menu, const QString& name, const QString& tip);

/// Adds actions to a menu. A null one stands for a separator.
QMenu* filled(QMenu* menu, const QList<QAction*>& actions);

} // namespace unbraid
