#pragma once

#include "core/project/project.h"

namespace unbraid {

/// A short synthesized song, so that a newcomer needs no files.
struct Demo {
    Audio voice;
    Audio band;
    Audio guide; ///< The voice's tune, hummed an octave down and a little late.
};

Demo synthesizeDemo();

/// The demo song, with a stem called `voiceName` that has the guide, ready to be fitted.
Project demoProject(const QString& voiceName, const QString& restName);

} // namespace unbraid
