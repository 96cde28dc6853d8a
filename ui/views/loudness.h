// The magnitudes behind the spectrogram. Any thread may call these.
#pragma once

#include "core/dsp/grid.h"
#include "core/math/strip.h"
#include "ui/document/viewport.h"

namespace unbraid {

/// The spectrogram of a whole song, which is made once for each resolution.
struct Sonogram {
    AudioPtr song;
    int windowMilliseconds = 0;
    Grid grid;
    Strip<float> magnitudes;
    float peak = 1; ///< After `tiltAt`.
};

Sonogram analyseSong(const AudioPtr& song, int windowMilliseconds, const Task& task);

/// The gain that makes pink noise look even, so that high overtones show beside the bass.
float tiltAt(double hertz);

/// The part of a song that is in view: a column for each column of pixels, and a row for each row of a grid.
struct Loudness {
    std::vector<double> seconds;
    std::vector<double> hertz;
    Matrix magnitudes;
};

/// From afar, a column has the largest values of its frames, so that short events stay visible. From close by, each
/// column is a frame of its own.
Loudness loudnessIn(const Sonogram& sonogram, const Canvas& canvas, const Task& task);

/// What a row of pixels shows: the largest of the rows `first` to `last`, or a blend where it falls between two.
struct RowSpan {
    Index first = 0;
    Index last = 0;
    std::optional<float> blend; ///< The weight of `last`.
};

/// For each row of the canvas's pixels, from the bottom up.
std::vector<RowSpan> rowSpans(std::span<const double> hertz, const Canvas& canvas);

} // namespace unbraid
