#include "core/separate/fitting/lead.h"

#include "core/dsp/comb.h"
#include "core/math/parallel.h"

#include <mutex>

namespace unbraid {
namespace {

constexpr float kReachSemitones = 1.2F; // Combs farther from the line stay silent.
constexpr double kSpread = 2;           // Of their start around the line, in steps of the `pitches`.
constexpr float kNeighbourStart = 0.3F; // A frame also starts with some of its neighbours' pitches.
constexpr float kRolloff = 0.7F;        // Of the overtones.
constexpr float kWobble = 0.004F;       // How far a pitch moves within a frame, which widens its overtones.

/// A comb for each of the `pitches`. They take a tenth of a second, so the last ones are remembered.
std::shared_ptr<const Matrix> combsOn(const Grid& grid, float power) {
    static std::mutex mutex;
    static std::pair<Grid, float> madeFor;
    static std::shared_ptr<const Matrix> made;
    const std::pair wanted(grid.withFrames(0), power);
    if (const std::scoped_lock lock(mutex); madeFor == wanted) {
        return made;
    }
    Matrix combs(grid.rows(), pitches::kCount);
    parallelFor(pitches::kCount, [&](Index pitch) {
        const Vector comb = harmonicComb(grid, pitches::hertz(pitch), kRolloff, power, kWobble);
        combs.col(pitch) = comb / std::max(comb.mean(), 1e-9F);
    });
    const std::scoped_lock lock(mutex);
    madeFor = wanted;
    return made = std::make_shared<const Matrix>(std::move(combs));
}

} // namespace

Vector spectrumOfNote(int note, const Grid& grid, float power) {
    const Index first = (note - pitches::kLowestNote) * pitches::kPerSemitone - pitches::kPerSemitone / 2;
    const Run own = Run{first, pitches::kPerSemitone}.within({0, pitches::kCount});
    return combsOn(grid, power)->middleCols(own.first, own.count).rowwise().mean();
}

Matrix pitchesAlong(const PitchLine& line, const Grid& grid) {
    const float reach = kReachSemitones * pitches::kPerSemitone;
    const Index slack = std::lround(0.023 / grid.frameSeconds());
    Matrix activations = Matrix::Zero(pitches::kCount, grid.frames);
    for (Index frame = 0; frame < grid.frames; ++frame) {
        if (line.hertz[frame] == 0) {
            continue;
        }
        const double centre = pitches::index(line.hertz[frame]);
        const Index last = std::min<double>(centre + reach, pitches::kCount - 1);
        for (Index pitch = std::max(std::ceil(centre - reach), 0.0); pitch <= last; ++pitch) {
            const float weight = std::exp(-0.5 * std::pow((pitch - centre) / kSpread, 2));
            for (Index near = std::max<Index>(frame - slack, 0); near <= std::min(frame + slack, grid.frames - 1);
                 ++near) {
                activations(pitch, near) =
                    std::max(activations(pitch, near), near == frame ? weight : kNeighbourStart * weight);
            }
        }
    }
    return activations;
}

Matrix pitchesOfNotes(const Matrix& notes, const learned::Hearing& hearing, const Grid& grid) {
    constexpr Index kEarlyFrames = 2;
    constexpr Index kLateFrames = 4; // A note also rings on.
    constexpr float kFaintest = 0.2F;
    Matrix activations = Matrix::Zero(pitches::kCount, grid.frames);
    for (Index frame = 0; frame < grid.frames; ++frame) {
        const Index own =
            std::clamp<Index>(std::lround(hearing.frameAt(frame * grid.frameSeconds())), 0, notes.cols() - 1);
        const Index first = std::max<Index>(own - kLateFrames, 0);
        const Vector near =
            notes.middleCols(first, std::min(own + kEarlyFrames + 1, notes.cols()) - first).rowwise().maxCoeff();
        for (Index pitch = 0; pitch < pitches::kCount; ++pitch) {
            const Index row =
                std::lround((noteOfHertz(pitches::hertz(pitch)) - learned::keyOfPitch(0)) * learned::kStepsPerKey);
            if (row >= 0 && row < notes.rows() && near[row] > kFaintest) {
                activations(pitch, frame) = std::max(notes(row, own), kNeighbourStart * near[row]);
            }
        }
    }
    return activations;
}

Lead leadOver(const Matrix& activations, const Analysis& analysis, Random& random) {
    const Grid& grid = analysis.grid;
    std::vector<Index> used;
    const Vector sums = activations.rowwise().sum();
    Lead lead;
    for (Index pitch = 0; pitch < pitches::kCount; ++pitch) {
        if (sums(pitch) > 0) {
            used.push_back(pitch);
            lead.notes.push_back(std::lround(noteOfHertz(pitches::hertz(pitch))));
        }
    }
    if (used.empty()) {
        return lead;
    }

    Source& source = lead.source;
    source.fixedSpectra = true;
    source.nmf.activations = activations(used, Eigen::all);
    source.nmf.spectra = (*combsOn(grid, analysis.power))(Eigen::all, used);
    // The lead starts with a fixed part of each frame.
    source.nmf.activations.array().rowwise() *=
        (0.5F * analysis.data.colwise().mean().array() / source.nmf.activations.colwise().sum().array().max(1.0F))
            .eval();
    const Index filters = 10;
    source.bands = melBands(grid, 30);
    source.filter = {random.positive(source.bands.cols(), filters),
                     random.positive(filters, grid.frames) * (3.3F / filters)};
    return lead;
}

} // namespace unbraid
