#pragma once

#include "core/math/matrix.h"

namespace unbraid::learned {

/// A vector of channels in each cell of a picture. A column is a cell, and each frame's cells are consecutive.
struct FeatureMap {
    Index frames = 0;
    Matrix cells;

    static FeatureMap zero(Index frames, Index rows, Index channels) {
        return {frames, Matrix::Zero(channels, frames * rows)};
    }

    Index channels() const { return cells.rows(); }
    Index rows() const { return cells.cols() / frames; }

    auto frame(Index n) { return cells.middleCols(n * rows(), rows()); }
    auto frame(Index n) const { return cells.middleCols(n * rows(), rows()); }

    /// One channel, as rows by frames.
    Matrix plane(Index channel) const { return cells.row(channel).reshaped(rows(), frames); }
};

/// Moves each patch of `frames` by `rows` cells into the channels of one cell, and back.
FeatureMap fold(FeatureMap map, Index frames, Index rows);
FeatureMap unfold(FeatureMap map, Index frames, Index rows);

FeatureMap rectified(FeatureMap map);

} // namespace unbraid::learned
