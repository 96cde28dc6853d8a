#pragma once

#include <QTextBrowser>

namespace unbraid {

/// A window with the pages of docs/, which are built into the program. It opens at the guide, and has no pictures,
/// since the real window stands beside it.
class Manual : public QTextBrowser {
    Q_OBJECT

public:
    explicit Manual(QWidget* parent);

private:
    void follow(const QUrl& link);

    QString page_;
};

} // namespace unbraid
