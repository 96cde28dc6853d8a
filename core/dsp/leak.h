#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

namespace unbraid {

/// Takes out of a mono take what leaked into it from loudspeakers that played `song`, at the same rate and starting
/// at about the same time. If nothing leaked, the take comes back as it is.
Audio removeLeak(const Audio& take, const Audio& song, const Task& task = {});

} // namespace unbraid
