// Controls that explain themselves to the eye and to screen readers, and never take a name for markup.
#pragma once

#include <QMessageBox>

class QLabel;

namespace unbraid {

/// Gives a widget its accessible name and its tooltip, and returns it.
template <class Widget>
Widget* explained(Widget* widget, const QString& name, const QString& tip) {
    widget->setAccessibleName(name);
    widget->setToolTip(tip);
    return widget;
}

/// Qt does not strip the letters that Japanese appends, as in "再生(&P)".
QString withoutMenuLetter(QString text);

/// A button, check box or radio button that is named by its text.
template <class Button>
Button* explainedButton(const QString& text, const QString& tip) {
    return explained(new Button(text), withoutMenuLetter(text), tip);
}

/// Plain text that wraps.
QLabel* plainLabel(const QString& text = {});

/// A message box with plain text and, as yet, no buttons.
class Question : public QMessageBox {
public:
    Question(QWidget* parent, const QString& question, const QString& detail);
};

} // namespace unbraid
