#pragma once

#include "core/project/project.h"

namespace unbraid {

/// The stroke that a click of the wand makes in the sound of `source`. It has no points if no note sounds there.
Stroke wandStroke(const Project& project, StemId source, PaintPoint click);

} // namespace unbraid
