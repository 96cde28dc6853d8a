#include "ui/controls/controls.h"

#include <QAction>
#include <QLabel>
#include <QRegularExpression>

namespace unbraid {

QAction* explainedAction(QObject* parent, const QString& text, const QString& tip, const QKeySequence& key) {
    auto* action = new QAction(text, parent);
    // A button shows no menu letter, and Qt does not strip those that Japanese appends, as in "再生(&P)".
    static const QRegularExpression kMenuLetter(R"(\(&.\)|&)");
    action->setIconText(QString(text).remove(kMenuLetter));
    action->setShortcut(key);
    action->setStatusTip(tip);
    action->setToolTip(key.isEmpty() ? tip
                                     : QStringLiteral("%1 (%2)").arg(tip, key.toString(QKeySequence::NativeText)));
    return action;
}

QLabel* plainLabel(const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

Question::Question(QWidget* parent, const QString& question, const QString& detail) : QMessageBox(parent) {
    setWindowTitle(QStringLiteral("Unbraid"));
    setIcon(QMessageBox::Question);
    setTextFormat(Qt::PlainText);
    setText(question + QStringLiteral("\n\n") + detail); // The informative text would not heed the format.
}

} // namespace unbraid
