#pragma once

#include "core/learned/answer.h"

namespace unbraid::learned {

/// The answer for a stem that plays one note at a time. The network is asked twice: the line through its first guess
/// that sounds most like the stem fills in the notes that the cue lacks, and replaces those that are not exact.
Reply follow(const Heard& heard, const Cue& cue);

} // namespace unbraid::learned
