#include "core/music/chroma.h"

#include "core/base/notes.h"
#include "core/base/tuning.h"
#include "core/dsp/grid.h"

namespace unbraid {
namespace {

constexpr double kLowestChromaHertz = 60;
constexpr double kHighestChromaHertz = 2000;

/// Calls `use(frame, note, weight)` for each peak of each spectrum.
template <class Use>
void forEachPeak(const Matrix& magnitudes, const Grid& grid, Use use) {
    const Index first = std::max<Index>(grid.rowAt(kLowestChromaHertz), 1);
    for (Index frame = 0; frame < magnitudes.cols(); ++frame) {
        const auto column = magnitudes.col(frame);
        const float floor = std::max(0.03F * column.maxCoeff(), 1e-6F);
        for (Index row = first; row + 2 < column.size(); ++row) {
            const float below = column(row - 1);
            const float above = column(row + 1);
            if (const float peak = column(row); peak > floor && peak > below && peak >= above) {
                const double offset = 2 * (above - below) / (below + 2 * peak + above); // Exact for a Hann window.
                use(frame, noteOfHertz((row + offset) * grid.binHertz()), std::sqrt(peak));
            }
        }
    }
}

} // namespace

Vector Chroma::between(double begin, double end) const {
    const auto column = [&](double seconds) {
        return std::clamp<Index>(std::ceil(seconds / step), 0, strengths.cols());
    };
    return strengths.middleCols(column(begin), column(end) - column(begin)).rowwise().sum().normalized();
}

Chroma chromaOf(const Audio& song, const Task& task) {
    StftShape shape = StftShape::lasting(0.25, song.rate());
    shape.hop = shape.window / 2;
    Grid grid = Grid::full(song.rate(), song.length(), shape);
    grid.edges.erase(grid.edges.begin() + grid.rowAt(kHighestChromaHertz) + 1, grid.edges.end() - 1);
    const Matrix magnitudes = spectrogram(song, grid, 1, task);

    Tuning tuning;
    forEachPeak(magnitudes, grid, [&](Index, double note, double weight) { tuning.add(note, weight); });
    const double sharp = tuning.sharpness();
    Chroma chroma{grid.frameSeconds(), Matrix::Zero(12, grid.frames)};
    forEachPeak(magnitudes, grid, [&](Index frame, double note, float weight) {
        chroma.strengths(std::lround(note - sharp) % 12, frame) += weight;
    });
    return chroma;
}

} // namespace unbraid
