#include "ui/commands/side_files.h"

#include "core/base/error.h"

#include <QFileDialog>
#include <QSettings>

namespace unbraid {
namespace {

constexpr auto kSideFolderKey = "files/sideFolder";

QStringList chosenIn(QFileDialog& dialog) {
    dialog.setDirectory(QSettings().value(kSideFolderKey, QDir::homePath()).toString());
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QSettings().setValue(kSideFolderKey, QFileInfo(dialog.selectedFiles().front()).path());
    return dialog.selectedFiles();
}

} // namespace

QStringList askForFiles(QWidget* window, const QString& title, const QString& filter, bool several) {
    QFileDialog dialog(window, title, {}, filter);
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return chosenIn(dialog);
}

QStringList askForFolder(QWidget* window, const QString& title) {
    QFileDialog dialog(window, title);
    dialog.setFileMode(QFileDialog::Directory);
    return chosenIn(dialog);
}

QString askWhereToSave(QWidget* window, const QString& title, const QString& baseName, const QList<FileKind>& kinds) {
    QFileDialog dialog(window, title);
    QStringList filters;
    for (const FileKind& kind : kinds) {
        filters << kind.filter;
    }
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(kinds.front().suffix);
    dialog.selectFile(QString(baseName).replace('/', '-') + '.' + kinds.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(kinds[filters.indexOf(filter)].suffix); });
    return chosenIn(dialog).value(0);
}

void writeAndTell(Document& document, const QString& path, const std::function<void()>& write) {
    try {
        write();
        document.tell(Document::tr("Wrote “%1”.").arg(QDir::toNativeSeparators(path)));
    } catch (const Error& error) {
        document.tell(QString::fromUtf8(error.what()), Severity::Failure);
    }
}

} // namespace unbraid
