// The sources that a stem gets beside the model of its line.
#pragma once

#include "core/factor/steered.h"
#include "core/separate/interim/belief.h"

namespace unbraid::interim {

/// Free spectra that start near the colour and the loudness of what the stem claims, scaled by `level`.
Source freeSource(const Scene& scene, const Belief& belief, const Matrix& claim, Index rank, float level,
                  Random& random);

inline constexpr Index kShownSpectra = 24;

/// Fixed spectra, learned from the stem's examples.
Source shownSource(const Scene& scene, StemId stem, Random& random, const Task& task);

} // namespace unbraid::interim
