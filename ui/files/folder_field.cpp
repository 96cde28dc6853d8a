#include "ui/files/folder_field.h"

#include "ui/style/layout.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace unbraid {

FolderField::FolderField(const QString& folder)
    : text_(explained(new QLineEdit(QDir::toNativeSeparators(folder)), tr("Folder"),
                      tr("Where the files go. It is made if it is missing."))) {
    auto* browse = explainedButton<QPushButton>(tr("&Choose…"), tr("Choose the folder"));
    setLayout(rowOf({text_, browse}));
    connect(text_, &QLineEdit::textChanged, this, &FolderField::changed);
    connect(browse, &QPushButton::clicked, this, [this] {
        const QString chosen = QFileDialog::getExistingDirectory(this, tr("Export to"), this->folder());
        if (!chosen.isEmpty()) {
            text_->setText(QDir::toNativeSeparators(chosen));
        }
    });
}

QString FolderField::folder() const {
    const QString path = QDir::fromNativeSeparators(text_->text().trimmed());
    return QDir::home().absoluteFilePath(path == u'~' || path.startsWith("~/") ? path.mid(2) : path);
}

} // namespace unbraid
