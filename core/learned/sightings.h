// A frame, its copies, and what Collate is told of them. As in training/copies/sightings.py.
#pragma once

#include "core/dsp/lags.h"
#include "core/learned/feature_map.h"

namespace unbraid::learned {

/// A frame's bins, which lack the last, are worked on in slices. A band is some whole slices.
inline constexpr Index kSightedBins = kLaggedFrames.window / 2;
inline constexpr Index kSlice = 32;
inline constexpr std::array<Index, 17> kFirstSlices{0, 1, 2, 3, 4, 5, 7, 9, 12, 15, 19, 24, 30, 37, 45, 54, 64};
inline constexpr Index kSightedBands = kFirstSlices.size() - 1;

using Slice = Eigen::Array<float, kSlice, 1>;

/// One frame, in each bin.
struct Sighting {
    Eigen::ArrayXXf mix; ///< For each channel, a column of real parts and one of imaginary parts.
    Eigen::ArrayXXf part;
    Eigen::ArrayXf power; ///< Of the mix.
    Eigen::ArrayXf share; ///< The part's.
};

/// The frame itself, and then its copy at each of the `lags`. The signals have a column a channel, and the mix has a
/// mean power of about 1.
std::vector<Sighting> sight(const Matrix& mix, const Matrix& part, Index frame, const Lags& lags);

/// It is -1.5 where the whole mix comes again, which tells nothing.
inline constexpr Index kUnlikePlane = 10;

/// The copies take the place of the picture's frames, and its rows are the bands. Missing ones are 0.
FeatureMap describe(std::span<const Sighting> sightings, const Lags& lags);

} // namespace unbraid::learned
