#include "ui/style/controls.h"

#include "ui/style/theme.h"

#include <QMenu>

namespace unbraid {
namespace {

QAction* actionOf(QObject* owner, const Command& command) {
    auto* action = new QAction(command.text, owner);
    action->setObjectName(command.id);
    action->setShortcut(command.key);
    action->setStatusTip(command.help);
    const QString key = command.key.toString(QKeySequence::NativeText);
    action->setToolTip(action->iconText() + (key.isEmpty() ? QString() : " (" + key + ')') + '\n' + command.help);
    if (!command.icon.isEmpty()) {
        action->setIcon(themedIcon(command.icon));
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
    return button;
}

QToolButton* buttonFor(QMenu* menu, const QString& help, Qt::ToolButtonStyle style) {
    menu->menuAction()->setToolTip(help);
    QToolButton* button = buttonFor(menu->menuAction(), style);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QSlider* newSlider(const Caption& caption, int minimum, int maximum) {
    QSlider* slider = described(new QSlider(Qt::Horizontal), caption);
    slider->setRange(minimum, maximum);
    slider->setSingleStep(std::max(1, (maximum - minimum) / 40));
    slider->setPageStep(std::max(1, (maximum - minimum) / 10));
    return slider;
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QLabel* noteLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setWordWrap(true);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins({});
    for (QWidget* widget : widgets) {
        widget ? row->addWidget(widget) : row->addStretch(1);
    }
    return row;
}

} // namespace unbraid
