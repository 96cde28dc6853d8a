#pragma once

#include "ui/workbench/workbench.h"

#include <QMenu>

namespace unbraid {

/// Playing slower or faster, and higher or lower.
class PaceCommands : public QObject {
    Q_OBJECT

public:
    PaceCommands(Workbench& bench, QWidget* window);

    QMenu* speed = nullptr;
    QMenu* transpose = nullptr;

private:
    void addSpeeds();
    void addKeys();
    void updateActions();

    Workbench& bench_;
    QList<QAction*> speeds_; ///< Each has its percentage or its semitones as data.
    QList<QAction*> keys_;
};

} // namespace unbraid
