#pragma once

#include "core/project/project.h"

namespace unbraid {

/// Whether the network takes most of a stem's loudest seconds for singing. False until the stem has been fitted.
bool isSung(const Project& project, StemId stem);

} // namespace unbraid
