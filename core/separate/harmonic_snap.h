#pragma once

#include "core/base/audio.h"
#include "core/hints/stroke.h"

namespace unbraid {

/// Moves a roughly traced fundamental onto the nearby ridge in `audio`, with a point a frame.
/// It analyses only the stretch under the path, so it is quick enough to call when the mouse is released.
std::vector<PaintPoint> snapToRidge(const Audio& audio, const std::vector<PaintPoint>& path);

/// Whether there is such a ridge along most of the path, and not noise or a band of several notes.
bool followsNotes(const Audio& audio, const std::vector<PaintPoint>& path);

} // namespace unbraid
