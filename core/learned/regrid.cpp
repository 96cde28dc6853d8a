#include "core/learned/regrid.h"

#include "core/math/parallel.h"

#include <algorithm>

namespace unbraid::learned {
namespace {

/// One band's part in the value of one row.
struct Overlap {
    Index row;
    Index band;
    float weight;
};

/// The top band also stands for all above it.
std::vector<Overlap> overlapsWith(const Grid& grid) {
    const Grid bands = bandGrid(0);
    const auto edge = [](const Grid& of, Index row) { return (of.edges[row] - 0.5) * of.binHertz(); };
    std::vector<Overlap> overlaps;
    for (Index row = 0; row < grid.rows(); ++row) {
        const double low = std::max(edge(grid, row), 0.0);
        const double high = edge(grid, row + 1);
        for (Index band = 0; band < kBands; ++band) {
            const double top = band + 1 < kBands ? std::min(edge(bands, band + 1), high) : high;
            if (const double width = top - std::max(edge(bands, band), low); width > 1e-6) {
                overlaps.push_back({row, band, static_cast<float>(width / (high - low))});
            }
        }
    }
    return overlaps;
}

} // namespace

Matrix onGrid(const Matrix& byBand, const Hearing& hearing, const Grid& grid) {
    const std::vector<Overlap> overlaps = overlapsWith(grid);
    const Index last = hearing.frames() - 1;
    Matrix result = largeMatrix(grid.rows(), grid.frames);
    parallelRuns(grid.frames, 256, [&](Run run) {
        Vector column(kBands);
        for (Index frame = run.first; frame < run.end(); ++frame) {
            const double place = std::clamp<double>(hearing.frameAt(frame * grid.frameSeconds()), 0, last);
            const auto before = static_cast<Index>(place);
            const float blend = place - before;
            column = (1 - blend) * byBand.col(before) + blend * byBand.col(std::min(before + 1, last));
            result.col(frame).setZero();
            for (const Overlap& overlap : overlaps) {
                result(overlap.row, frame) += overlap.weight * column[overlap.band];
            }
        }
    });
    return result;
}

PitchLine onGrid(const PitchLine& line, const Hearing& hearing, const Grid& grid) {
    PitchLine result{grid.frameSeconds(), std::vector<float>(grid.frames)};
    for (Index frame = 0; frame < grid.frames; ++frame) {
        // Each of the line's values lies between the two frames that it stands for.
        const double seconds = frame * result.step - hearing.secondsAt(0) - kFrameSeconds / 2;
        const double before = std::floor(seconds / line.step) * line.step;
        const float from = line.at(before);
        const float to = line.at(before + line.step);
        const bool glides = from > 0 && to > 0 && std::abs(std::log2(to / from)) < 1.0 / 6;
        result.hertz[frame] = glides ? std::lerp(from, to, (seconds - before) / line.step) : line.at(seconds);
    }
    return result;
}

} // namespace unbraid::learned
