#include "ui/style/layout.h"

namespace unbraid {

QSlider* newSlider(const QString& name, const QString& tip, int minimum, int maximum) {
    QSlider* slider = explained(new QSlider(Qt::Horizontal), name, tip);
    slider->setRange(minimum, maximum);
    slider->setSingleStep(std::max(1, (maximum - minimum) / 40));
    slider->setPageStep(std::max(1, (maximum - minimum) / 10));
    return slider;
}

QLabel* noteLabel(const QString& text) {
    QLabel* label = plainLabel(text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* captionLabel(const QString& text) {
    QLabel* label = noteLabel(text);
    label->setWordWrap(false);
    return label;
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    label->setWordWrap(false);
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

QWidget* stackOf(std::initializer_list<QWidget*> widgets, QWidget* stretched) {
    auto* stack = new QWidget;
    auto* column = new QVBoxLayout(stack);
    column->setContentsMargins({});
    column->setSpacing(0);
    for (QWidget* widget : widgets) {
        column->addWidget(widget, widget == stretched ? 1 : 0);
    }
    return stack;
}

} // namespace unbraid
