#pragma once

#include "ui/commands/component_commands.h"
#include "ui/commands/hint_commands.h"
#include "ui/commands/karaoke_commands.h"
#include "ui/commands/marker_commands.h"
#include "ui/commands/pace_commands.h"
#include "ui/commands/selection_commands.h"
#include "ui/commands/start_commands.h"
#include "ui/commands/stem_commands.h"
#include "ui/commands/view_commands.h"
#include "ui/sound/sound_actions.h"

namespace unbraid {

/// All that can be done to the document and its view. The menus, the toolbar and the panels show the same actions.
struct Commands {
    /// Dialogs open over `window`.
    Commands(Workbench& bench, QWidget* window);

    SoundActions sound;
    FileActions files;
    HintCommands hints;
    KaraokeCommands karaoke;
    StartCommands starts;
    StemCommands stems;
    ComponentCommands components;
    SelectionCommands selection;
    PaceCommands pace;
    MarkerCommands markers;
    ViewCommands view;
    QAction* undo;
    QAction* redo;
};

} // namespace unbraid
