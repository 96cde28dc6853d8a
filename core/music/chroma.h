#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"
#include "core/math/matrix.h"

namespace unbraid {

/// How strongly each of the twelve notes sounds, in whatever octave.
struct Chroma {
    double step = 1;  ///< Seconds from one column to the next.
    Matrix strengths; ///< A row for each note from C up.

    /// The sum over a stretch, with a length of 1 unless it is silent.
    Vector between(double begin, double end) const;
};

/// The notes are those of the song's own tuning.
Chroma chromaOf(const Audio& song, const Task& task = {});

} // namespace unbraid
