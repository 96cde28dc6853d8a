// A sum of sources under KL, steered by what is known of who owns each cell.
#pragma once

#include "core/factor/nmf.h"

namespace unbraid {

/// W H, or Durrieu's source-filter model (W H) ⊙ (bands · W_filter H_filter), whose W is fixed.
/// Activations that start at zero stay there, and cost nothing if they lie outside a tile's other ones.
struct Source {
    Index owner = 0;
    Nmf nmf;
    bool fixedSpectra = false;
    Matrix bands; ///< Fixed smooth bumps, a column each. Empty if there is no filter.
    Nmf filter;   ///< Its spectra are weights of the bands.

    bool filtered() const { return bands.size() > 0; }

    /// W H, and the filter, for some frames.
    void excite(Run frames, Matrix& out) const;
    void shape(Run frames, Matrix& out) const;
};

/// What is known of one owner, a value a cell. Either may be empty.
struct Steering {
    /// Multiplies its model when a cell is shared out, after Bryan and Mysore. The effect compounds over iterations.
    Matrix weight;
    /// The share of the cell that is its by someone else's guess. The owners' claims add up to at most 1.
    Matrix claim;
};

/// Each owner's sources are fitted to its part of the data: `pull` times its claim, and of what the claims leave, the
/// share of its weighted model. Without steering these are the plain updates. Returns the mean divergence before each
/// iteration.
std::vector<double> fitSteered(const Matrix& data, std::vector<Source>& sources, std::span<const Steering> owners,
                               float pull, const Loop& loop);

} // namespace unbraid
