// Makers of controls that none can leave without a tooltip and a name for screen readers.
#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace unbraid {

/// What a control is called, and a sentence on what it does.
struct Caption {
    QString name;
    QString help;
};

template <class Widget>
Widget* described(Widget* widget, const Caption& caption) {
    widget->setAccessibleName(caption.name);
    widget->setAccessibleDescription(caption.help);
    widget->setToolTip(caption.help);
    return widget;
}

struct Command {
    const char* id; ///< The action's object name.
    QString text;
    QString help;
    QKeySequence key;
    QString icon;
};

QAction* newAction(QObject* owner, const Command& command, const std::function<void()>& run);

/// A checkable action. `set` hears of the user's changes only.
QAction* newSwitch(QObject* owner, const Command& command, const std::function<void(bool)>& set);

QToolButton* buttonFor(QAction* action, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);
/// A button that opens a menu.
QToolButton* buttonFor(QMenu* menu, const QString& help, Qt::ToolButtonStyle style = Qt::ToolButtonIconOnly);

QSlider* newSlider(const Caption& caption, int minimum, int maximum);

/// These never take their text for markup. A note is dimmer, and wraps.
QLabel* plainLabel(const QString& text = {});
QLabel* noteLabel(const QString& text = {});
QLabel* headingLabel(const QString& text, double scale = 1);

/// Widgets side by side. A null one stands for the space that is left over.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);

} // namespace unbraid
