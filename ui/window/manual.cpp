#include "ui/window/manual.h"

#include <QDesktopServices>
#include <QFile>
#include <QRegularExpression>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>

namespace unbraid {
namespace {

constexpr auto kGuidePage = "guide.md";

/// As Markdown links name a heading.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w -])");
    return heading.toLower().remove(punctuation).replace(' ', '-');
}

} // namespace

Manual::Manual(QWidget* parent) : QTextBrowser(parent) {
    setWindowFlag(Qt::Window);
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("User guide"));
    setAccessibleName(windowTitle());
    setOpenLinks(false);
    resize(760, 640);
    connect(this, &Manual::anchorClicked, this, &Manual::follow);
    connect(new QShortcut(QKeySequence::Cancel, this), &QShortcut::activated, this, &Manual::close);
    follow(QUrl(kGuidePage));
}

void Manual::follow(const QUrl& link) {
    static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
    if (!link.isRelative()) {
        QDesktopServices::openUrl(link);
        return;
    }
    if (QFile file(":/docs/" + link.path());
        link.path().endsWith(".md") && link.path() != page_ && file.open(QIODevice::ReadOnly)) {
        page_ = link.path();
        const QString back =
            page_ == kGuidePage ? QString() : QStringLiteral("[← %1](%2)\n\n").arg(windowTitle(), kGuidePage);
        setMarkdown(back + QString::fromUtf8(file.readAll()).remove(picture));
        document()->setDocumentMargin(20);
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
                format.setTopMargin(20);
                QTextCursor(block).setBlockFormat(format);
            }
        }
    }
    for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0 && anchorOf(block.text()) == link.fragment()) {
            verticalScrollBar()->setValue(verticalScrollBar()->value() + cursorRect(QTextCursor(block)).top());
        }
    }
}

} // namespace unbraid
