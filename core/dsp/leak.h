#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

namespace unbraid {

/// Takes out of a mono take what leaked into it from loudspeakers that played `song`, at the same rate and from
/// about its sample `start`. If nothing leaked, the take comes back as it is.
Audio removeLeak(Audio take, const Audio& song, Samples start = 0, const Task& task = {});

} // namespace unbraid
