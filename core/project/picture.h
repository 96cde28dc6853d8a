// What a project looks like at the points that a view asks for: a row for each of `hertz`, and a column for each of
// `seconds`. Both must rise. Any thread may call these.
#pragma once

#include "core/project/project.h"

namespace unbraid {

/// The mask of each of `project.leaves()`. They add up to 1.
std::vector<Matrix> sampleShares(const Project& project, std::span<const double> seconds,
                                 std::span<const double> hertz);

/// The share that any stem has of the song, given those of the leaves.
Matrix shareOfStem(const Project& project, StemId stem, const std::vector<Matrix>& shares);

/// The magnitude that a fit models, on the scale of `spectrogram`.
Matrix sampleModel(const Factors& factors, std::span<const double> seconds, std::span<const double> hertz);

/// The share of the model that some of its components have.
Matrix sampleComponents(const Factors& factors, std::span<const ComponentId> components,
                        std::span<const double> seconds, std::span<const double> hertz);

} // namespace unbraid
