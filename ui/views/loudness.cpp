#include "ui/views/loudness.h"

#include "core/math/parallel.h"

namespace unbraid {
namespace {

/// The rows of a grid that are in view, and one more on each side to blend with.
Run rowsInView(const Grid& grid, const Canvas& canvas) {
    const Index first = std::max<Index>(grid.rowAt(canvas.lowHertz) - 1, 0);
    return {first, std::min(grid.rowAt(canvas.highHertz) + 2, grid.rows()) - first};
}

/// The loudness of a spectrogram that begins at `start` seconds.
Loudness gathered(const Strip<float>& cells, const Grid& grid, double start, const Canvas& canvas) {
    const Run rows = rowsInView(grid, canvas);
    const auto columns = static_cast<Index>(canvas.rect.width());
    const std::vector<double> hertz = grid.rowHertz();
    Loudness view{std::vector<double>(columns),
                  {hertz.begin() + rows.first, hertz.begin() + rows.end()},
                  Matrix(rows.count, columns)};
    const auto inView = [&](Index frame) { return Vector::Map(cells.column(frame) + rows.first, rows.count); };
    parallelRuns(columns, 64, [&](Run run) {
        for (Index x = run.first; x < run.end(); ++x) {
            view.seconds[x] = canvas.secondsAt(x + 0.5);
            const Index end = grid.frameAt(canvas.secondsAt(x + 1) - start);
            Index frame = grid.frameAt(canvas.secondsAt(x) - start);
            auto column = view.magnitudes.col(x);
            column = inView(frame);
            while (++frame < end) {
                column = column.cwiseMax(inView(frame));
            }
        }
    });
    return view;
}

} // namespace

Sonogram analyseSong(const AudioPtr& song, int windowMilliseconds, const Task& task) {
    constexpr Index kFramesInPiece = 4096;
    const StftShape shape = StftShape::lasting(windowMilliseconds / 1000.0, song->rate());
    Sonogram sonogram{song, windowMilliseconds, Grid::pooled(song->rate(), song->length(), shape)};
    Vector peaks = Vector::Zero(sonogram.grid.rows());
    const auto frames = static_cast<double>(sonogram.grid.frames);
    for (const Run run : evenRuns({0, sonogram.grid.frames}, kFramesInPiece)) {
        const Matrix piece =
            spectrogram(*song, sonogram.grid, run, 1, task.part(run.first / frames, run.end() / frames));
        for (const auto& frame : piece.colwise()) {
            peaks = peaks.cwiseMax(frame);
        }
        sonogram.magnitudes.append(Strip<float>(piece));
    }
    sonogram.peak = 1e-4F; // Silence stays black.
    for (Index row = 0; row < peaks.size(); ++row) {
        sonogram.peak = std::max(sonogram.peak, peaks(row) * tiltAt(sonogram.grid.hertz(row)));
    }
    return sonogram;
}

float tiltAt(double hertz) {
    return std::sqrt(std::max(hertz, 100.0) / 1000);
}

Loudness loudnessIn(const Sonogram& sonogram, const Canvas& canvas, const Task& task) {
    const Audio& song = *sonogram.song;
    const StftShape shape = sonogram.grid.shape;
    const double samplesPerPixel = (canvas.secondsAt(1) - canvas.secondsAt(0)) * song.rate();
    if (samplesPerPixel > shape.hop / 2.0) {
        return gathered(sonogram.magnitudes, sonogram.grid, 0, canvas);
    }
    const StftShape close{shape.window, std::max(static_cast<int>(samplesPerPixel), shape.window / 64)};
    const SampleRange range{std::llround(canvas.when.begin * song.rate()) - shape.window / 2,
                            std::llround(canvas.when.end * song.rate()) + shape.window / 2};
    const bool binsShow = !canvas.logarithmic || canvas.highHertz < 30 * canvas.lowHertz;
    const Grid grid = (binsShow ? Grid::full : Grid::pooled)(song.rate(), range.length(), close);
    return gathered(Strip<float>(spectrogram(song.slice(range), grid, 1, task)), grid,
                    static_cast<double>(range.begin) / song.rate(), canvas);
}

std::vector<RowSpan> rowSpans(std::span<const double> hertz, const Canvas& canvas) {
    const auto rowAbove = [&](double y) { return std::ranges::lower_bound(hertz, canvas.hertzAt(y)) - hertz.begin(); };
    std::vector<RowSpan> spans;
    for (int up = 0; up < canvas.rect.height(); ++up) {
        const double y = canvas.rect.bottom() - up;
        if (const Index first = rowAbove(y), end = rowAbove(y - 1); end - first > 1) {
            spans.push_back({first, end - 1});
            continue;
        }
        const Index last = std::min(rowAbove(y - 0.5), std::ssize(hertz) - 1);
        const Index first = std::max<Index>(last - 1, 0);
        const double blend = (canvas.hertzAt(y - 0.5) - hertz[first]) / std::max(hertz[last] - hertz[first], 1e-9);
        spans.push_back({first, last, std::clamp(blend, 0.0, 1.0)});
    }
    return spans;
}

} // namespace unbraid
