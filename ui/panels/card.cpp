#include "ui/panels/card.h"

#include "ui/actions/command.h"
#include "ui/style/layout.h"
#include "ui/style/theme.h"

#include <QMenu>

namespace unbraid {

Card::Card(const QString& icon, const QString& title, const QString& line) {
    explained(this, title, line)->setObjectName("card");
    setAutoDefault(true); // Enter presses it, since Space plays.
    setFocusPolicy(Qt::TabFocus);
    auto* picture = new QToolButton;
    picture->setIcon(themedIcon(icon));
    picture->setIconSize({22, 22});
    picture->setAttribute(Qt::WA_TransparentForMouseEvents);
    picture->setFocusPolicy(Qt::NoFocus);
    QLabel* heading = headingLabel(title);
    heading->setWordWrap(true);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 8, 6);
    grid->setHorizontalSpacing(4);
    grid->setVerticalSpacing(1);
    grid->addWidget(picture, 0, 0, 2, 1);
    grid->addWidget(heading, 0, 1);
    grid->addWidget(noteLabel(line), 1, 1);
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
}

Card* Card::standFor(QAction* action) {
    setToolTip(action->toolTip());
    setEnabled(action->isEnabled());
    connect(action, &QAction::enabledChanged, this, &Card::setEnabled);
    connect(this, &Card::clicked, action, &QAction::trigger);
    return this;
}

Card* Card::open(const QList<QAction*>& menu) {
    setMenu(filled(new QMenu(this), menu));
    return this;
}

QSize Card::sizeHint() const {
    return layout()->sizeHint();
}

QSize Card::minimumSizeHint() const {
    return layout()->minimumSize();
}

} // namespace unbraid
