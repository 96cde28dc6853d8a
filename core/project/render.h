// The one path from a project to sound, for the player and the exporter alike. Any thread may call it. A range gives
// the same samples however it is cut up, and silence outside the song.
#pragma once

#include "core/project/project.h"

namespace unbraid {

/// The sound of each of `stems`. One call for several is quicker than a call for each.
std::vector<Audio> renderStems(const Project& project, std::span<const StemId> stems, SampleRange range);

Audio renderStem(const Project& project, StemId stem, SampleRange range);

/// Some components of the split of `source`, alone.
Audio renderComponents(const Project& project, StemId source, std::span<const ComponentId> components,
                       SampleRange range);

} // namespace unbraid
