// The network's building blocks, as in training/blocks.py.
#pragma once

#include "core/learned/weights.h"

#include <initializer_list>

namespace unbraid::learned {

/// The cells that the finest maps hold in one vector.
inline constexpr Index kPatchFrames = 2;
inline constexpr Index kPatchBands = 4;

/// Adds a vector to each row, by which layers that are the same for all rows know where they are.
void place(const Module& module, FeatureMap& x);

void residual(const Module& module, FeatureMap& x, Index dilation = 1);

/// Sums up each frame in one vector, follows that through time, and hands it back to every row.
void whole(const Module& module, FeatureMap& x, std::initializer_list<Index> dilations);

/// Adds to each key what lies at its overtones in `fine`, so that a timbre looks the same at every pitch.
void gather(const Module& module, FeatureMap& keys, const FeatureMap& fine, Input input);

/// Lets each key speak at its overtones in `fine`.
void scatter(const Module& module, FeatureMap& fine, const FeatureMap& keys);

} // namespace unbraid::learned
