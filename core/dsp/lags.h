// A loop, a pasted bar and an echo bring a waveform back after a lag that stays the same for long. So a song has few
// such lags, and one autocorrelation finds them. As in training/copies/lags.py.
#pragma once

#include "core/dsp/stft.h"

#include <algorithm>
#include <vector>

namespace unbraid {

/// The frames that have lags, at about 11 kHz and under Taper::Sine.
inline constexpr StftShape kLaggedFrames{4096, 2048};

struct Lag {
    double samples = 0; ///< From the frame to its copy.
    /// How alike the two are, from -1 to 1, in the mix, the part and the rest: in the frame, and then in 13 around it.
    Eigen::Array<float, 6, 1> likenesses = Eigen::Array<float, 6, 1>::Zero();

    float merit() const { return likenesses[0] + 0.5F * likenesses[1] + 0.3F * likenesses[3]; }

    /// 0 if the copy is no more alike than the best one in noise, and 1 from twice that.
    float credit() const { return std::clamp(merit() / 0.1F - 1, 0.0F, 1.0F); }
};

inline constexpr Index kMostCopies = 8;

/// Those of one frame that have any credit, the best first.
using Lags = std::vector<Lag>;

/// For each frame of `mix`. `part` is an estimate of one sound in it, whose copies count most. It is empty for a silent
/// mix, and for one of under 12 hops.
std::vector<Lags> lagsOf(const Vector& mix, const Vector& part);

} // namespace unbraid
