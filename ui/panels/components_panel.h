#pragma once

#include "ui/commands/commands.h"

class QTreeView;

namespace unbraid {

/// The list of components, whose selection is the document's, above their places in the stereo field.
class ComponentsPanel : public QWidget {
    Q_OBJECT

public:
    ComponentsPanel(Workbench& bench, ComponentCommands& commands);

private:
    void showSelection();
    void takeSelection();

    Workbench& bench_;
    QTreeView* list_;
    bool copying_ = false; ///< While one selection is being copied to the other.
};

} // namespace unbraid
