#pragma once

#include "ui/workbench/workbench.h"

namespace unbraid {

/// The mixer's sound, cut down to the frequencies of `patch`.
Transport::Source soundOfPatch(const Project& project, const Patch& patch);

/// Moving the playhead and selecting by keyboard, hearing the selection, and sizing the brush.
class SelectionCommands : public QObject {
    Q_OBJECT

public:
    SelectionCommands(Workbench& bench, QWidget* window);

    QAction* selectAll = nullptr;
    QAction* selectNone = nullptr;
    QAction* beginHere = nullptr;
    QAction* endHere = nullptr;
    QAction* play = nullptr;
    QAction* back = nullptr;
    QAction* forward = nullptr;
    QAction* nextDoubt = nullptr;
    QAction* smallerBrush = nullptr;
    QAction* largerBrush = nullptr;

private:
    void goToDoubt(Workbench& bench);
    void updateActions();

    Document& document_;
};

} // namespace unbraid
