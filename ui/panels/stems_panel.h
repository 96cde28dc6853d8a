#pragma once

#include "ui/commands/commands.h"
#include "ui/models/stem_model.h"

class QListView;

namespace unbraid {

/// The list of stems, which is also the mixer. Its selected row is the current stem.
class StemsPanel : public QWidget {
    Q_OBJECT

public:
    StemsPanel(Workbench& bench, Commands& commands);

private:
    void addStrips();
    void showCurrent();

    Workbench& bench_;
    Commands& commands_;
    StemModel model_;
    QListView* list_;
};

} // namespace unbraid
