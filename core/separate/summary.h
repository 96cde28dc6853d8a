#pragma once

#include "core/separate/factors.h"

namespace unbraid {

/// One spectrum and one activation a component, in the order of Factors::components, for views and for grouping.
struct Summary {
    Matrix spectra;     ///< Magnitudes on the grid's rows. Each column peaks at 1.
    Matrix activations; ///< A row a component: its magnitude in each frame, on one scale for all.
    Vector pitches;     ///< The strongest fundamental, in hertz.
    Vector energies;    ///< Shares of the whole.
    Vector pans;        ///< From -1 (left) to 1 (right). Empty if the model has no stereo places.
};

Summary summarize(const Factors& factors);

/// The components that sound at a point, loudest first, leaving out those with under a twentieth of it.
std::vector<ComponentId> componentsAt(const Factors& factors, double seconds, double hertz);

} // namespace unbraid
