#pragma once

#include "core/dsp/comb.h"
#include "core/dsp/pitch_line.h"

namespace unbraid {

/// How strongly each of the `pitches` (a row) sounds in each frame of a magnitude spectrogram: the sum of the peaks at
/// its overtones, less those half-way between them. It grows with the square root of the level.
Matrix pitchSalience(const Matrix& magnitudes, const Grid& grid);

/// The same on a scale where the strongest pitch of a typical frame is near 1.
Matrix relativeSalience(const Matrix& magnitudes, const Grid& grid);

/// A path through the `pitches` as a line in hertz, refined between rows by the peaks of `salience`.
PitchLine lineOfPath(const std::vector<int>& path, const Matrix& salience, double step);

/// The value that `fraction` of the values lie below. 0 if there are none.
float quantile(std::vector<float> values, double fraction);

} // namespace unbraid
