#pragma once

#include "core/separate/fit.h"

namespace unbraid {

/// Writes a fit's summary as the NumPy files `<prefix>-W.npy` (rows by components), `-H.npy` (components by frames)
/// and `-hertz.npy` (the rows' frequencies). None changes until all are complete. Throws Error.
void exportFactors(const Fit& fit, const QString& prefix);

} // namespace unbraid
