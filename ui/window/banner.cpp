#include "ui/window/banner.h"

#include "ui/style/layout.h"
#include "ui/style/theme.h"

#include <QAccessible>
#include <QStyle>
#include <QToolButton>

namespace unbraid {

Banner::Banner(Workbench& bench) : document_(bench.document), sign_(new QLabel), text_(plainLabel()) {
    setObjectName("banner");
    text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    text_->setMinimumWidth(100);
    auto* close = explained(new QToolButton, tr("Close"), tr("Close this message"));
    close->setIcon(themedIcon("close"));
    QHBoxLayout* row = rowOf({sign_, text_, close});
    row->setStretchFactor(text_, 1);
    row->setContentsMargins(12, 4, 6, 4);
    setLayout(row);
    hide();

    connect(close, &QToolButton::clicked, this, [this] {
        closed_ << text_->text();
        keepWhatStands();
    });
    connect(&document_, &Document::opened, this, &Banner::keepWhatStands);
    connect(&bench.document.undoStack(), &QUndoStack::indexChanged, this, &Banner::keepWhatStands);
    connect(&bench.transport, &Transport::playingChanged, this, [this](bool playing) {
        if (playing) {
            keepWhatStands();
        }
    });
    connect(&document_, &Document::retracted, this, [this](const QString& message) {
        if (message == text_->text()) {
            keepWhatStands();
        }
    });
    connect(&document_, &Document::told, this, [this](const QString& message, Severity severity) {
        severity == Severity::Note ? keepWhatStands() : announce(message, severity);
    });
}

void Banner::announce(const QString& message, Severity severity) {
    closed_.removeAll(message);
    text_->setText(message);
    sign_->setPixmap(themedIcon("warning").pixmap(QSize(18, 18), devicePixelRatioF()));
    setAccessibleName(message);
    setProperty("failure", severity == Severity::Failure);
    style()->polish(this);
    show();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::keepWhatStands() {
    QStringList standing = document_.standingWarnings();
    standing.removeIf([this](const QString& message) { return closed_.contains(message); });
    if (standing.isEmpty()) {
        hide();
    } else if (isHidden() || !standing.contains(text_->text())) {
        announce(standing.last(), Severity::Warning);
    }
}

} // namespace unbraid
