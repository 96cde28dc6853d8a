#include "ui/window/banner.h"

#include "ui/style/layout.h"
#include "ui/style/theme.h"

#include <QAccessible>
#include <QStyle>
#include <QToolButton>

namespace unbraid {

Banner::Banner(const Document& document) {
    setObjectName("banner");
    QLabel* text = plainLabel();
    text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text->setMinimumWidth(100);
    auto* sign = new QLabel;
    auto* close = explained(new QToolButton, tr("Close"), tr("Close this message"));
    close->setIcon(themedIcon("close"));
    QHBoxLayout* row = rowOf({sign, text, close});
    row->setStretchFactor(text, 1);
    row->setContentsMargins(12, 4, 6, 4);
    setLayout(row);
    hide();

    connect(close, &QToolButton::clicked, this, &Banner::hide);
    connect(&document, &Document::opened, this, &Banner::hide);
    connect(&document, &Document::retracted, this, [=, this](const QString& message) {
        if (message == text->text()) {
            hide();
        }
    });
    connect(&document, &Document::told, this, [=, this](const QString& message, Severity severity) {
        if (severity == Severity::Note) {
            return;
        }
        text->setText(message);
        sign->setPixmap(themedIcon("warning").pixmap(QSize(18, 18), devicePixelRatioF()));
        setAccessibleName(message);
        setProperty("failure", severity == Severity::Failure);
        style()->polish(this);
        show();
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    });
}

} // namespace unbraid
