#include "ui/controls/controls.h"

#include <QLabel>
#include <QRegularExpression>

namespace unbraid {

QString withoutMenuLetter(QString text) {
    static const QRegularExpression kMenuLetter(R"(\(&.\)|&)");
    return text.remove(kMenuLetter);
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
