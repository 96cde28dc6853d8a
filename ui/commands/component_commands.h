#pragma once

#include "core/separate/clustering.h"
#include "ui/workbench/workbench.h"

#include <QMenu>

namespace unbraid {

/// What can be done with the components of the current split.
class ComponentCommands : public QObject {
    Q_OBJECT

public:
    /// Its dialogs open over `window`.
    ComponentCommands(Workbench& bench, QWidget* window);

    QAction* listen = nullptr;
    QAction* selectSimilar = nullptr;
    QMenu* giveTo = nullptr;
    QMenu* suggest = nullptr;
    QMenu* sort = nullptr;
    QAction* ungroup = nullptr;
    QAction* exportNumPy = nullptr;

private:
    void audition(bool on);
    void addSimilar();
    void suggestGrouping(ClusterBy by);
    void writeFactors(QWidget* window);
    void updateActions();

    Workbench& bench_;
    Document& document_;
};

} // namespace unbraid
