// Convolutions of three rows by one or three frames, by Winograd's minimal filtering (Lavin and Gray, 2016). A tile of
// four by four cells is moved to 36 points, at each of which the convolution is one matrix product: a quarter of the
// multiplications. A picture holds a vector of channels in each cell, and each frame's cells are consecutive.
#pragma once

#include "core/math/matrix.h"

#include <array>
#include <functional>

namespace unbraid::winograd {

struct Shape {
    Index frames = 0;
    Index rows = 0;
    Index span = 3;     ///< The frames that a cell sees: 1 or 3.
    Index dilation = 1; ///< In time.
    Index pictures = 1; ///< Of so many frames each, one after another.

    Index lines() const { return span == 1 ? 1 : 6; } ///< The frames that a tile sees.
    Index points() const { return 6 * lines(); }
};

/// Whether a convolution between so many channels can be done here.
inline bool suitsChannels(Index inputs, Index outputs) {
    return inputs % 16 == 0 && outputs % 16 == 0;
}

inline bool suitsRows(Index rows) {
    return rows % 4 == 0;
}

/// A row for each cell that is seen, the rows first, and a column a point. It takes weights to the points.
Matrix pointsOfTaps(Index span);

/// `weights` has a row an output, and its columns run through the inputs, then the cells that are seen. In the result
/// they run through the inputs, then the points.
Matrix weightsAtPoints(const ConstMatrixRef& weights, Index span);

/// The frames that a column of tiles sees. Those beyond the picture are negative.
using Slab = std::array<Index, 6>;

/// The tiles of as many slabs as fit the cache, at the points.
class Tiles {
public:
    Tiles(const Shape& shape, Index channels);

    Index capacity() const { return capacity_; } ///< In slabs.

    /// A row a channel, and a column for each tile of the first `slabs`.
    Eigen::Map<Matrix> at(Index point, Index slabs) { return {&points_(0, point), channels_, slabs * tiles_}; }

    /// Takes in all that a slab sees, raised to `least`.
    void spread(Index slot, const std::array<const float*, 6>& frames, float least);

    /// Takes in only the slab's own cells. Times what `spread` makes of a gradient, they give that of the weights.
    void expand(Index slot, const Slab& slab, const float* picture, float least);

    /// Hands out the slab's own frames.
    void collect(Index slot, const Slab& slab, const std::function<void(Index, std::span<const float>)>& take);

private:
    float* line(Index n) { return &lines_(channels_, n); }
    float* point(Index slot, Index line, Index row) { return &points_(slot * tiles_ * channels_, 6 * line + row); }

    Shape shape_;
    Index channels_;
    Index tiles_; ///< In a slab.
    Index capacity_;
    Matrix points_; ///< A column a point.
    Matrix lines_;  ///< Six frames with a cell of zeros at each end, one of zeros, and four to hand out.
};

struct Convolution {
    Shape shape;
    const float* picture = nullptr;
    float least = 0;        ///< The picture's values are raised to this.
    ConstMatrixRef weights; ///< At the points.
    const Vector& bias;

    /// Gets each frame of the result once, and may then overwrite that frame of the picture.
    std::function<void(Index, std::span<const float>)> take;

    /// If set, it sees each batch of slabs, spread.
    std::function<void(std::span<const Slab>, Tiles&)> watch;
};

void convolve(const Convolution& convolution);

} // namespace unbraid::winograd
