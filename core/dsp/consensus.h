// A drum that is struck again, or a note that is played again, has nearly the same waveform each time, while what
// sounds with it has not. So its repeats, laid over each other, show what no mask can: its own phase in a cell that it
// shares.
#pragma once

#include "core/base/task.h"
#include "core/dsp/stft.h"

namespace unbraid {

/// What to add to `part`, an estimate of one sound in the signal `mix`, in some `frames`. Repeats are sought in all.
Spectra correctionByRepeats(const Vector& mix, const Spectra& part, StftShape shape, Run frames, const Task& task);

} // namespace unbraid
