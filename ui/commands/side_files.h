// Dialogs for the files that are not the song or the project: paint, pictures, factors and stems to start from.
#pragma once

#include "ui/document/document.h"

class QWidget;

namespace unbraid {

struct FileKind {
    QString filter; ///< As QFileDialog takes it.
    QString suffix;
};

/// These begin in the folder that was used last. They return nothing if the user cancels.
QStringList askForFiles(QWidget* window, const QString& title, const QString& filter, bool several);
QStringList askForFolder(QWidget* window, const QString& title);
/// A name with no suffix gets that of the chosen kind. The user has agreed to replace what is there.
QString askWhereToSave(QWidget* window, const QString& title, const QString& baseName, const QList<FileKind>& kinds);

/// Runs a write that is over in a moment, and tells the user how it went.
void writeAndTell(Document& document, const QString& path, const std::function<void()>& write);

} // namespace unbraid
