#pragma once

#include "core/base/audio.h"

namespace unbraid {

/// The same sound at another rate, with no delay.
Audio resample(const Audio& audio, int rate);

} // namespace unbraid
