#include "core/dsp/grid.h"

#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <algorithm>
#include <numeric>

namespace unbraid {

Grid Grid::full(int rate, Samples length, StftShape shape) {
    Grid grid{rate, shape, shape.frames(length), std::vector<int>(shape.bins() + 1)};
    std::iota(grid.edges.begin(), grid.edges.end(), 0);
    return grid;
}

Grid Grid::pooled(int rate, Samples length, StftShape shape) {
    constexpr int kBinsPerWidth = 140;
    constexpr double kHighestResolved = 10000; // Above this, few overtones stand clear of the noise.
    Grid grid{rate, shape, shape.frames(length), {0}};
    for (int bin = 0; bin < shape.bins();) {
        const int width = std::max(1, bin / kBinsPerWidth) * (bin * grid.binHertz() > kHighestResolved ? 4 : 1);
        bin = std::min(bin + width, shape.bins());
        grid.edges.push_back(bin);
    }
    // The kernels are fastest on whole vectors, so the top rows merge until there is a multiple of 16.
    for (Index surplus = grid.rows() > 64 ? grid.rows() % 16 : 0, at = grid.rows() - 1; surplus > 0; --surplus) {
        grid.edges.erase(grid.edges.begin() + at);
        at -= 2;
    }
    return grid;
}

std::vector<double> Grid::rowHertz() const {
    std::vector<double> centres(rows());
    for (Index row = 0; row < rows(); ++row) {
        centres[row] = hertz(row);
    }
    return centres;
}

Eigen::ArrayXf Grid::widths() const {
    const auto all = Eigen::ArrayXi::Map(edges.data(), rows() + 1);
    return (all.tail(rows()) - all.head(rows())).cast<float>();
}

Index Grid::rowAt(double hertz) const {
    const double bin = std::clamp<double>(std::round(hertz / binHertz()), 0, shape.bins() - 1);
    return std::ranges::upper_bound(edges, static_cast<int>(bin)) - edges.begin() - 1;
}

Index Grid::frameAt(double seconds) const {
    return static_cast<Index>(std::clamp<double>(std::round(seconds / frameSeconds()), 0, frames - 1));
}

void Grid::pool(std::span<const float> bins, std::span<float> rows) const {
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const int width = edges[row + 1] - edges[row];
        const auto first = bins.begin() + edges[row];
        rows[row] = width == 1 ? *first : std::accumulate(first, first + width, 0.0F) / width;
    }
}

Matrix spectrogram(const Audio& audio, const Grid& grid, float power, const Task& task, int channel) {
    return spectrogram(audio, grid, {0, grid.frames}, power, task, channel);
}

Matrix spectrogram(const Audio& audio, const Grid& grid, Run frames, float power, const Task& task, int channel) {
    const Run channels = channel < 0 ? Run{0, audio.channels()} : Run{channel, 1};
    Matrix cells = largeMatrix(grid.rows(), frames.count);
    parallelRuns(frames.count, 64, [&](Run run) {
        task.check();
        Stft stft(grid.shape);
        std::vector<float> bins(grid.shape.bins());
        for (Index frame = run.first; frame < run.end(); ++frame) {
            std::ranges::fill(bins, 0.0F);
            for (Index c = channels.first; c < channels.end(); ++c) {
                kernels::addPower(bins, stft.analyse(audio.channel(c), (frames.first + frame) * grid.shape.hop));
            }
            grid.pool(bins, values(cells, {frame, 1}));
        }
        cells.middleCols(run.first, run.count) /= channels.count;
        kernels::power(values(cells, run), values(cells, run), power / 2);
    });
    return cells;
}

} // namespace unbraid
