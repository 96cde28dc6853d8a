#pragma once

#include "core/factor/loop.h"
#include "core/math/matrix.h"

namespace unbraid {

/// X[c,f,t] ≈ Σk G[c,k] Σφ Στ A[f-φ,k,τ] S[φ,k,t-τ], where shifts fill with zeros.
/// NMF2D is the case of one channel, NMFD that of one channel and one pitch, and NTF that of no shifts.
struct ShiftedModel {
    Index pitches = 1;  ///< Φ
    Index delays = 1;   ///< Τ
    Matrix gains;       ///< G: a row a channel, and a column a component.
    Matrix patterns;    ///< A: a row a frequency. Column k · Τ + τ.
    Matrix activations; ///< S: a column a frame. Row k · Φ + φ.

    Index rank() const { return gains.cols(); }
    auto pattern(Index k) const { return patterns.middleCols(k * delays, delays); }
    auto roll(Index k) const { return activations.middleRows(k * pitches, pitches); }
};

struct ShiftedOptions {
    float beta = 1; ///< 1 or 2. The gains are learned only under 1.
    /// After each update, a frame's pitch activations are raised to this power and keep their sum. Above 1 it favours
    /// one note at a time, at the price of the promise that the cost never rises.
    float sharpening = 1;
    /// For this many iterations only the activations move, so that they settle before they reshape a good start.
    int warmUp = 0;
};

/// `data` holds the channels one above the other. Returns the mean divergence of a cell before each iteration.
std::vector<double> fitShifted(const Matrix& data, ShiftedModel& model, const ShiftedOptions& options,
                               const Loop& loop);

} // namespace unbraid
