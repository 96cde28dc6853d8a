// What all multiplicative updates share.
#pragma once

#include "core/math/matrix.h"

#include <functional>

namespace unbraid {

/// A cost's gradient with respect to a factor is `positive - negative`, and both parts are non-negative.
struct Gradient {
    Matrix negative;
    Matrix positive;
};

/// factor ← factor ⊙ (negative / positive)^γ, with Févotte and Idier's γ, under which the divergence never rises.
/// `stride` multiplies γ. Entries that are zero stay zero.
void applyUpdate(MatrixRef factor, const ConstMatrixRef& negative, const ConstMatrixRef& positive, float beta = 1,
                 float stride = 1);

/// Scales each spectrum to a mean of 1 and its activations the other way, which leaves their product as it is.
void balance(Matrix& spectra, Matrix& activations);

/// Scales the activations so that the model's mean is `mean`.
void matchLevel(const Matrix& spectra, Matrix& activations, float mean);

/// Divides by the mean, as the factorizations expect, and returns it. Silence is left alone, and gives 1.
float normalize(Matrix& data);

/// How a pass divides the frames: into tiles that fit the cache, and tiles into lanes that each keep their own sums.
/// Lanes are added up in order, so results do not depend on the number of threads.
class Tiling {
public:
    /// No tile is wider than `width`, which must be a multiple of 6.
    explicit Tiling(Index frames, Index width = 96);

    Index lanes() const { return lanes_; }

    /// Calls `body(lane, tile)` for every tile. Lanes run in parallel.
    void forEach(const std::function<void(Index, Run)>& body) const;

private:
    Index frames_;
    Index lanes_ = 0;
    Index tilesPerLane_ = 0;
};

/// The transpose, with rows of zeros added up to a multiple of 16 so that products with it fill whole vectors.
Matrix paddedTranspose(const ConstMatrixRef& matrix);

} // namespace unbraid
