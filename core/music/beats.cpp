#include "core/music/beats.h"

#include "core/dsp/grid.h"

#include <numeric>
#include <qm-dsp/dsp/tempotracking/TempoTrackV2.h>

namespace unbraid {
namespace {

/// Bands a quarter of an octave wide, in the frames of 11.6 ms that the tracker is tuned to.
Grid onsetGrid(const Audio& song) {
    const int hop = std::max(static_cast<int>(std::lround(song.rate() * 512.0 / 44100)), 8);
    Grid grid{song.rate(), StftShape::lasting(0.03, song.rate()), 0, {0}};
    grid.shape = {std::max(grid.shape.window, 2 * hop), hop};
    grid.frames = grid.shape.frames(song.length());
    while (grid.edges.back() < grid.shape.bins()) {
        const int edge = grid.edges.back();
        grid.edges.push_back(std::min(edge + std::max(1, edge / 5), grid.shape.bins()));
    }
    return grid;
}

/// How much louder the bands grow at each frame, beyond what is usual around it.
std::vector<double> onsetStrengths(const Audio& song, const Grid& grid, const Task& task) {
    constexpr Index kAround = 8;
    Matrix levels = spectrogram(song, grid, 1, task);
    levels = (levels * (100 / std::max(levels.maxCoeff(), 1e-4F))).array().log1p();
    Vector rise = Vector::Zero(grid.frames);
    for (Index frame = 1; frame < grid.frames; ++frame) {
        rise(frame) = (levels.col(frame) - levels.col(frame - 1)).cwiseMax(0).sum();
    }
    std::vector<double> strengths(grid.frames);
    for (Index frame = 0; frame < grid.frames; ++frame) {
        const Index first = std::max<Index>(frame - kAround, 0);
        const float usual = rise.segment(first, std::min(frame + kAround, grid.frames) - first).mean();
        strengths[frame] = std::max(rise(frame) - usual, 0.0F);
    }
    return strengths;
}

/// Bars begin where the harmony changes most.
std::vector<double> barsAmong(const std::vector<double>& beats, const Chroma& chroma) {
    const Index count = std::ssize(beats);
    Vector change = Vector::Zero(count);
    for (Index n = 2; n + 2 < count; ++n) {
        for (const Index span : {1, 2}) {
            change(n) += (chroma.between(beats[n - span], beats[n]) - chroma.between(beats[n], beats[n + span])).norm();
        }
    }
    change.segment(2, count - 4).array() -= change.segment(2, count - 4).mean();
    std::vector<double> best;
    double bestContrast = -1;
    for (const Index metre : {4, 3}) {
        for (Index first = 0; first < metre; ++first) {
            std::vector<double> bars;
            double sum = 0;
            for (Index n = first; n < count; n += metre) {
                bars.push_back(beats[n]);
                sum += change(n);
            }
            // Three in a bar is the rarer, so it has to be much clearer.
            if (const double contrast = sum / std::ssize(bars) * (metre == 3 ? 0.6 : 1); contrast > bestContrast) {
                bestContrast = contrast;
                best = std::move(bars);
            }
        }
    }
    return best;
}

} // namespace

double Beats::tempo() const {
    constexpr Index kSpan = 4; // Over several beats, the frames' rounding counts for little.
    std::vector<double> lengths;
    for (Index n = kSpan; n < std::ssize(beats); ++n) {
        lengths.push_back(beats[n] - beats[n - kSpan]);
    }
    std::ranges::sort(lengths);
    const auto middle = std::span(lengths).subspan(lengths.size() / 4, (lengths.size() + 1) / 2);
    return middle.empty() ? 0 : 60.0 * kSpan * std::ssize(middle) / std::accumulate(middle.begin(), middle.end(), 0.0);
}

Beats findBeats(const Audio& song, const Chroma& chroma, const Task& task) {
    constexpr Index kFewestFrames = 660; // The tracker compares windows of 512 frames, 128 apart.
    constexpr double kLeastRise = 0.05;
    constexpr std::size_t kFewestBeats = 8;
    const Grid grid = onsetGrid(song);
    if (grid.frames < kFewestFrames) {
        return {};
    }
    const std::vector<double> strengths = onsetStrengths(song, grid, task);
    if (std::accumulate(strengths.begin(), strengths.end(), 0.0) < kLeastRise * grid.frames) {
        return {};
    }
    TempoTrackV2 tracker(static_cast<float>(song.rate()), grid.shape.hop);
    std::vector<double> periods(strengths.size());
    std::vector<double> tempi;
    tracker.calculateBeatPeriod(strengths, periods, tempi);
    for (double& period : periods) {
        period = std::max(period, 20.0); // It gives 0 where it has lost the pulse, and then divides by that.
    }
    task.check();
    Beats found;
    tracker.calculateBeats(strengths, periods, found.beats);
    if (found.beats.size() < kFewestBeats) {
        return {};
    }
    for (double& beat : found.beats) {
        beat *= grid.frameSeconds();
    }
    found.bars = barsAmong(found.beats, chroma);
    return found;
}

} // namespace unbraid
