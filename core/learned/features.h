#pragma once

#include "core/learned/feature_map.h"
#include "core/learned/scales.h"

namespace unbraid::learned {

/// The frames that cover a song, in whole strides.
Index framesOf(const Audio& song);

/// What Listen is given of some frames: each band's loudness, how its phase moves, and its place in the stereo field.
/// Of more than two channels, it hears the mean.
FeatureMap planesOf(const Audio& song, Run frames);

/// From the first plane back to the mean magnitude of a band's bins, on a scale set by the level of the seconds around.
Matrix magnitudesOf(const Matrix& loudness);

/// The power of all of a band's bins, on the same scale.
Matrix powersOf(const Matrix& loudness);

/// Bands by frames: the masks that would best give `stem` from `song`, which has its rate, channels and length.
Matrix shareOf(const Audio& stem, const Audio& song, Run frames, const Task& task = {});

} // namespace unbraid::learned
