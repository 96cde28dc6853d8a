#pragma once

#include "app/cli/options.h"
#include "app/cli/terminal.h"

namespace unbraid::cli {

/// Separates each song, or the demo. One that fails does not stop the others, but makes the result false.
bool runSeparate(const Options& options, Terminal& terminal);

void runExport(const Options& options, Terminal& terminal);

} // namespace unbraid::cli
