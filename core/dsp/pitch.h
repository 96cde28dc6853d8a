#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"
#include "core/dsp/pitch_line.h"

namespace unbraid {

/// Follows the pitch of a voice or instrument that plays alone.
PitchLine trackPitch(const Audio& solo, const Task& task = {});

} // namespace unbraid
