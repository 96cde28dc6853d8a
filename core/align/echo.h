// Where one waveform lies in another, to the sample.
#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"
#include "core/math/matrix.h"

#include <optional>

namespace unbraid::align {

/// Which of two recordings holds other sound besides what they share. Its loud frequencies count for less.
enum class Crowded { Song, Both };

/// For each of `starts`, how alike `piece` of `sound` and the song are if the sound's first sample lies there.
/// Both are mono and have one rate.
Vector correlate(const Audio& sound, SampleRange piece, const Audio& song, SampleRange starts, Crowded crowded,
                 const Task& task);

struct Echo {
    Samples start = 0;
    bool inverted = false;
};

/// The peak of such a correlation, if it stands clear of chance. Of peaks that are about as high, as they are in music
/// made of loops, it is the nearest to `expected`.
std::optional<Echo> clearPeak(const Vector& likeness, SampleRange starts, Samples expected);

/// The loudest stretch of `length` samples in each of up to `most` equal parts of `sound`, leaving out faint ones.
std::vector<SampleRange> loudPieces(const Audio& sound, Samples length, Index most);

} // namespace unbraid::align
