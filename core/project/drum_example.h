#pragma once

#include "core/base/audio.h"

namespace unbraid {

/// The built-in recording of drums alone, for use as an example.
AudioPtr drumExample();

} // namespace unbraid
