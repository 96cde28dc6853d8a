// The one kind of layer that the network is made of: a convolution over time and frequency that keeps the shape.
#pragma once

#include "core/learned/feature_map.h"

namespace unbraid::learned {

/// What a layer does to its input first.
enum class Input { Plain, Rectified };

struct Layer {
    Index frames = 1;
    Index rows = 1;
    Matrix weights; ///< A row an output; the columns run through the inputs, then the rows, then the frames.
    Vector bias;
    Matrix atPoints; ///< The weights for core/math/winograd.h, if the layer sees three rows.

    FeatureMap apply(const FeatureMap& in, Input input = Input::Plain) const;

    /// Adds the result to `out`, which must have its shape. It may be `in` if the layer sees more than one cell.
    /// `dilation` is in time.
    void addTo(FeatureMap& out, const FeatureMap& in, Input input = Input::Plain, Index dilation = 1) const;
};

} // namespace unbraid::learned
