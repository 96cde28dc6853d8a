#pragma once

#include "ui/document/edits.h"

class QAction;
class QWidget;

namespace unbraid {

/// The ways to start the current split from another separator's stems.
class StartCommands : public QObject {
    Q_OBJECT

public:
    /// Its dialogs open over `window`.
    StartCommands(Document& document, QWidget* window);

    QAction* loadFiles = nullptr;
    QAction* loadFolder = nullptr;
    QList<QAction*> separators; ///< In the order of `separatorPrograms()`.

    /// Files of stems, and folders of them.
    void load(const QStringList& paths);

private:
    void run(const QString& program, const QString& title);
    void add(StemId source, const std::vector<NamedStart>& starts, const QStringList& news);

    Document& document_;
};

} // namespace unbraid
