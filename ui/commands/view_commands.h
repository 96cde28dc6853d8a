#pragma once

#include "ui/workbench/workbench.h"

#include <QMenu>

namespace unbraid {

/// Zooming, and how the spectrogram is drawn.
class ViewCommands : public QObject {
    Q_OBJECT

public:
    ViewCommands(Workbench& bench, QWidget* window);

    QMenu* zoom = nullptr;
    QAction* showAll = nullptr;
    QAction* showSelection = nullptr;
    QAction* showStem = nullptr;
    QMenu* shows = nullptr; ///< In the order of Look::Shows.
    QMenu* display = nullptr;

private:
    void addZoomActions(Workbench& bench);
    void addShowActions();
    void addDisplayActions();
    /// An action that is checked while a field of the look has a value.
    template <class Value>
    QAction* choice(const Command& command, Value Look::* field, Value value);

    Viewport& viewport_;
};

} // namespace unbraid
