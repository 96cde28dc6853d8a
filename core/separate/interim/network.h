// The U-Net of training/network.py.
#pragma once

#include "core/separate/interim/layer.h"

namespace unbraid::interim {

/// The channels of the result.
enum Output { Vocals, Drums, Bass, Other, Line };

/// The number of frames must be a multiple of this.
inline constexpr Index kFrameStride = 4;

/// No output depends on frames further away than this.
inline constexpr Index kReach = 48;

/// From the planes of features.h to logits, in the same cells. Runs on the calling thread.
FeatureMap runNetwork(std::span<const Layer> layers, FeatureMap planes);

} // namespace unbraid::interim
