#pragma once

#include <QMenu>

namespace unbraid {

/// Lets the user choose a language, for the next start.
class LanguageMenu : public QMenu {
    Q_OBJECT

public:
    explicit LanguageMenu(QWidget* parent);

    /// The code of the language that was chosen. Empty for the system's.
    static QString chosen();

signals:
    /// With a sentence for the user.
    void changed(const QString& news);
};

} // namespace unbraid
