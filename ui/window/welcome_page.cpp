#include "ui/window/welcome_page.h"

#include "ui/panels/card.h"
#include "ui/style/layout.h"
#include "ui/style/theme.h"
#include "ui/style/wording.h"

#include <QDir>

namespace unbraid {

WelcomePage::WelcomePage(FileActions& files, QAction* openDemo) {
    constexpr int kWidth = 440;
    auto* logo = new QLabel;
    logo->setPixmap(themedIcon("unbraid").pixmap(QSize(88, 88), devicePixelRatioF()));
    QLabel* title = headingLabel(QStringLiteral("Unbraid"), 2.4);
    QLabel* promise =
        noteLabel(tr("Pull any part out of a song: sing along with it, play an example, or paint over it."));

    auto* middle = new QWidget;
    middle->setFixedWidth(kWidth);
    auto* column = new QVBoxLayout(middle);
    column->setSpacing(8);
    for (QLabel* label : {logo, title, promise}) {
        label->setAlignment(Qt::AlignCenter);
        column->addWidget(label);
    }
    column->addSpacing(16);
    column->addWidget((new Card("open", tr("Open a song"), tr("Or drop one on this window. Videos work too.")))
                          ->standFor(files.openAction()));
    column->addWidget((new Card("play", tr("Open the demo"), tr("See a voice pulled out of a band by humming.")))
                          ->standFor(openDemo));

    const QStringList recent = FileActions::recentFiles().mid(0, 4);
    if (!recent.isEmpty()) {
        column->addSpacing(12);
        column->addWidget(captionLabel(tr("Recent")));
    }
    for (const QString& path : recent) {
        const QString name = fontMetrics().elidedText(QFileInfo(path).fileName(), Qt::ElideMiddle, kWidth - 60);
        auto* button =
            explainedButton<QPushButton>(literalInMenu(name), QDir::toNativeSeparators(path).toHtmlEscaped());
        button->setObjectName("recent");
        button->setAutoDefault(true);
        connect(button, &QPushButton::clicked, this, [&files, path] { files.open(path); });
        column->addWidget(button);
    }

    auto* page = new QVBoxLayout(this);
    page->addStretch(2);
    page->addLayout(rowOf({nullptr, middle, nullptr}));
    page->addStretch(3);
}

} // namespace unbraid
