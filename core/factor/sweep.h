#pragma once

#include "core/base/task.h"
#include "core/factor/update.h"

#include <vector>

namespace unbraid {

/// The hot loop of V ≈ W H under a beta-divergence. One pass over V updates H and gathers the gradient for W, a tile
/// of frames at a time, so that the model and its ratios never leave the cache.
class Sweep {
public:
    /// Adds a penalty's gradient to the two parts of the gradient for some frames of H. It is called in parallel.
    using Penalty = std::function<void(Run frames, MatrixRef negative, MatrixRef positive)>;

    struct Result {
        double cost = 0;  ///< The divergence before the update.
        Gradient spectra; ///< The gradient for W after it.
    };

    /// Keeps a reference to `data`.
    Sweep(const Matrix& data, float beta, Task task = {});

    Result run(const Matrix& spectra, Matrix& activations, const Penalty& penalty = {}, float stride = 1);

private:
    struct Lane {
        bool begun = false; ///< Whether it has had a tile in this pass.
        double cost = 0;
        Gradient spectra; ///< Under least squares, `positive` holds H Hᵀ.
    };

    /// What a thread needs for one tile, and uses again for the next while it is in the cache.
    struct Scratch {
        Gradient activations;
        Matrix ratio;
        Matrix raised;
    };

    /// What a pass derives from W once.
    struct Basis {
        const Matrix& spectra;
        Matrix transposed;
        Matrix gram;
        Vector sums;
    };

    void gatherForActivations(Lane& lane, Scratch& scratch, const Basis& basis, const Matrix& activations,
                              Run tile) const;
    void gatherForSpectra(Lane& lane, Scratch& scratch, const Basis& basis, const Matrix& activations, Run tile) const;
    void compare(Lane& lane, Scratch& scratch, const Basis& basis, const Matrix& activations, Run rows, Run tile,
                 bool costed) const;

    const Matrix& data_;
    float beta_;
    Task task_;
    Tiling tiling_;
    std::vector<Lane> lanes_;
    double halfEnergy_ = 0;
};

} // namespace unbraid
