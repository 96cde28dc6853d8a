#pragma once

#include "ui/files/file_actions.h"
#include "ui/workbench/workbench.h"

namespace unbraid {

/// The song without its vocals: one command to hear it, and one to save it.
class KaraokeCommands : public QObject {
    Q_OBJECT

public:
    KaraokeCommands(Workbench& bench, FileActions& files, QWidget* window);

    QAction* hear = nullptr;
    QAction* save = nullptr; ///< Enabled while the vocals are muted.

private:
    void removeVocals();
    void follow();

    Workbench& bench_;
    bool aboutToPlay_ = false;
};

} // namespace unbraid
