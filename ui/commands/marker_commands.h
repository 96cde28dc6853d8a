#pragma once

#include "ui/workbench/workbench.h"

namespace unbraid {

/// Finding one's way in the song: markers, regions and bars.
class MarkerCommands : public QObject {
    Q_OBJECT

public:
    /// Its dialog opens over `window`.
    MarkerCommands(Workbench& bench, QWidget* window);

    QAction* loopBars = nullptr;
    QAction* snap = nullptr;
    QAction* add = nullptr;
    QAction* rename = nullptr;
    QAction* remove = nullptr;
    QAction* previous = nullptr;
    QAction* next = nullptr;

private:
    void loopFourBars();
    void addMarker();
    std::size_t current() const;
    void askForName(QWidget* window);
    void goTo(std::size_t index);
    void updateActions();

    Workbench& bench_;
    Document& document_;
    std::size_t visited_ = 0; ///< Tells markers apart that begin together.
};

} // namespace unbraid
