// A signal in overlapping stretches that are long enough to tell one drum stroke or note from another by its waveform.
#pragma once

#include "core/dsp/stft.h"

namespace unbraid {

/// They suit drums and notes if they last about 0.3 s. The signal's own frames have a third of their window.
inline constexpr StftShape kStretches{768, 256};

/// For each bin, the factor that moves a frame's centre on by a `fraction` of a sample.
Eigen::ArrayXcf advanceBy(double fraction, StftShape shape);

/// The spectrum of the stretch around `centre`, a sample with a fraction.
Eigen::ArrayXcf stretchAt(const Vector& signal, double centre, Stft& stft);

/// The mean of each value with its neighbours, which count less and less.
Eigen::ArrayXf blurred(Eigen::ArrayXf row, int passes);

/// A gain for each bin that takes `part` halfway to white, so that the overtones have a say in what is alike.
Eigen::ArrayXcf brighteningOf(const Spectra& part);

/// Some `frames`, in another shape, of the signal of that `length` which these stretches make.
Spectra reframed(const Spectra& stretches, Samples length, StftShape shape, Run frames);

} // namespace unbraid
