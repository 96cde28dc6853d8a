// A recording of a drum kit alone holds the song's strokes with nothing over them. So the strokes that are most like
// a stretch of the stem show what its mask got wrong there.
#pragma once

#include "core/base/task.h"
#include "core/dsp/stft.h"

namespace unbraid {

/// What to add to `part`, an estimate of one sound in the signal `mix`, in some `frames`. The `example` may have any
/// level and polarity. It counts as far as it fits all of `part`, so one of another sound changes little.
Spectra correctionByExample(const Vector& mix, const Spectra& part, const Spectra& example, StftShape shape, Run frames,
                            const Task& task);

} // namespace unbraid
