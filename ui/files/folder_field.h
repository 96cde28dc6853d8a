#pragma once

#include <QWidget>

class QLineEdit;

namespace unbraid {

/// The folder that files are written to, typed or chosen.
class FolderField : public QWidget {
    Q_OBJECT

public:
    explicit FolderField(const QString& folder);

    /// A name that starts with "~/" is in the home folder, as in a shell. So is one that does not say where it is.
    QString folder() const;

signals:
    void changed();

private:
    QLineEdit* text_;
};

} // namespace unbraid
