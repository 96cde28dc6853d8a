// The one kind of layer that the networks are made of: a convolution over time and frequency.
#pragma once

#include "core/math/matrix.h"

#include <cstdint>
#include <vector>

namespace unbraid::interim {

/// A vector of channels in each cell of a picture. A column is a cell, and each frame's cells are consecutive.
struct FeatureMap {
    Index frames = 0;
    Matrix cells;

    Index channels() const { return cells.rows(); }
    Index rows() const { return cells.cols() / frames; }

    /// Reads the same values as `count` rows a frame, which trades rows for channels.
    void refold(Index count) { cells.resize(cells.size() / (count * frames), count * frames); }
};

/// What a layer does to its input first.
enum class Input { Plain, Rectified };

/// Along either axis, an odd size keeps the shape by padding with zeros, and a size of 2 halves it.
struct Layer {
    Index frames = 1;
    Index rows = 1;
    Index dilation = 1; ///< In time.
    Matrix weights;     ///< A row an output; the columns run through the inputs, then the rows, then the frames.
    Vector bias;

    FeatureMap apply(const FeatureMap& in, Input input) const;

    /// Adds the result to `out`, which must have its shape.
    void addTo(FeatureMap& out, const FeatureMap& in, Input input) const;
};

/// Parses a weight file (see docs/prior.md of commit b4cd849), and throws Error if it is not one.
std::vector<Layer> readLayers(std::span<const std::uint64_t> file);

} // namespace unbraid::interim
