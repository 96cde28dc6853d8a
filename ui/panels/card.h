#pragma once

#include <QPushButton>

namespace unbraid {

/// A large button with an icon, a title and a line on what it is for.
class Card : public QPushButton {
    Q_OBJECT

public:
    Card(const QString& icon, const QString& title, const QString& line);

    /// Makes it trigger the action, and be enabled with it.
    Card* standFor(QAction* action);
    Card* open(const QList<QAction*>& menu);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
};

} // namespace unbraid
