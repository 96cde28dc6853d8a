#pragma once

#include "ui/workbench/workbench.h"

#include <QMenu>

namespace unbraid {

/// A menu that lists, whenever it opens, the stems of the current split.
QMenu* newStemMenu(Document& document, const QString& title, const std::function<void(StemId)>& choose,
                   bool withCurrent, QWidget* parent);

/// What can be done to the current stem.
class StemCommands : public QObject {
    Q_OBJECT

public:
    /// Its dialogs open over `window`.
    StemCommands(Workbench& bench, QWidget* window);

    QAction* add = nullptr;
    QAction* splitAgain = nullptr;
    QAction* rename = nullptr; ///< The list of stems answers it.
    QAction* recolour = nullptr;
    QMenu* merge = nullptr;
    QAction* remove = nullptr;
    QAction* mute = nullptr;
    QAction* solo = nullptr;
    QAction* compare = nullptr;
    QMenu* pick = nullptr; ///< The first nine stems, on the keys 1 to 9.

    /// Those for a context menu, with null for a separator.
    QList<QAction*> forCurrentStem() const;

private:
    void askForColour(QWidget* window);
    void updateActions();

    Document& document_;
};

} // namespace unbraid
