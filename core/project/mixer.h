// What the stems' gain, mute, solo and pan do to their sound.
#pragma once

#include "core/project/project.h"

namespace unbraid {

/// The gain of each of `project.leaves()` in the mixer: its own and its ancestors' gain, mute and solo together.
std::vector<float> mixerGains(const Project& project);

/// The pan of each, with its ancestors'. Only mono and stereo songs are panned.
std::vector<float> mixerPans(const Project& project);

/// Adds a stem to a mix, which must be stereo unless `pan` is 0. Panning moves the far channel over to the near one, so
/// that nothing is lost, and keeps the power of what lay in the middle.
void addToMix(Audio& mix, const Audio& stem, float gain, float pan);

} // namespace unbraid
