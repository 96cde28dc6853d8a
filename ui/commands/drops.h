#pragma once

#include "ui/commands/commands.h"

namespace unbraid {

/// Does with dropped files and folders what each is for. Of one sound file, it asks what it is if a song is open.
void useDropped(const QStringList& paths, Document& document, Commands& commands, QWidget* window);

} // namespace unbraid
