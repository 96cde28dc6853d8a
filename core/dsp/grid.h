#pragma once

#include "core/base/task.h"
#include "core/dsp/stft.h"

namespace unbraid {

/// The time-frequency cells that a model lives on: the frames of an STFT, and rows that each pool some of its bins.
struct Grid {
    int rate = 44100;
    StftShape shape;
    Index frames = 0;
    /// Row r holds the bins from edges[r] up to edges[r + 1]. They rise from 0 to shape.bins().
    std::vector<int> edges;

    /// A row a bin.
    static Grid full(int rate, Samples length, StftShape shape);

    /// A row a bin in the low range, then rows about 12 cents wide, which still tell overtones apart. With the usual
    /// window that is a quarter as many rows as bins.
    static Grid pooled(int rate, Samples length, StftShape shape);

    Index rows() const { return std::ssize(edges) - 1; }
    double binHertz() const { return static_cast<double>(rate) / shape.window; }
    double frameSeconds() const { return static_cast<double>(shape.hop) / rate; }

    /// The centre of a row, and of all rows.
    double hertz(Index row) const { return 0.5 * (edges[row] + edges[row + 1] - 1) * binHertz(); }
    std::vector<double> rowHertz() const;

    /// The number of bins in each row.
    Eigen::ArrayXf widths() const;

    /// The nearest row and frame, within the grid.
    Index rowAt(double hertz) const;
    Index frameAt(double seconds) const;

    /// The same rows, with another number of frames.
    Grid withFrames(Index count) const { return {rate, shape, count, edges}; }

    /// Averages a value a bin into a value a row.
    void pool(std::span<const float> bins, std::span<float> rows) const;

    bool operator==(const Grid&) const = default;
};

/// magnitude^power in each cell. Channels and pooled bins are averaged in power; `channel` picks one instead.
Matrix spectrogram(const Audio& audio, const Grid& grid, float power = 1, const Task& task = {}, int channel = -1);

/// The same for some of the grid's frames.
Matrix spectrogram(const Audio& audio, const Grid& grid, Run frames, float power, const Task& task, int channel = -1);

} // namespace unbraid
