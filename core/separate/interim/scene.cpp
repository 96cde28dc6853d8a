#include "core/separate/interim/scene.h"

#include "core/dsp/salience.h"
#include "core/factor/update.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"
#include "core/separate/interim/shares.h"

namespace unbraid::interim {
namespace {

constexpr double kWindowSeconds = 0.093;
constexpr float kPower = 1.4F; // The exponent on the magnitudes that are factorized.
constexpr float kLeastShare = 0.03F;

Guesses guessFamilies(const Audio& audio, const Grid& grid, const Task& task) {
    const auto [vocals, drums, bass] = guessParts(audio, grid, task);
    const auto bytes = [](const auto& shares) -> Guesses::Bytes {
        return (255 * shares.array().max(0) + 0.5F).template cast<std::uint8_t>();
    };
    return {0, {bytes(vocals), bytes(drums), bytes(bass), bytes(1 - (vocals + drums + bass).array())}};
}

std::shared_ptr<const Guesses> guessesFor(const FitJob& job, const Analysis& analysis, bool learned, const Task& task) {
    const double fingerprint = analysis.scale * analysis.data.colwise().squaredNorm().cast<double>().sum();
    if (job.previous && job.previous->guesses &&
        (job.previous->guesses->borrowed || job.previous->guesses->fingerprint == fingerprint)) {
        return job.previous->guesses;
    }
    Guesses guesses;
    if (learned) {
        guesses = guessFamilies(job.audio, analysis.grid, task);
    } else {
        guesses.shares.fill(Guesses::Bytes::Zero(analysis.grid.rows(), analysis.grid.frames));
        guesses.shares.back().setConstant(255);
    }
    guesses.fingerprint = fingerprint;
    return std::make_shared<const Guesses>(std::move(guesses));
}

template <class Energies>
ByFamily weigh(const Guesses& guesses, const Energies& energies) {
    ByFamily sums{};
    for (const Family family : kFamilies) {
        sums.of(family) = (guesses.share(family).array() * energies).colwise().sum().template cast<double>().sum();
    }
    return sums;
}

} // namespace

ByFamily ByFamily::shares() const {
    ByFamily scaled = *this;
    for (double& value : scaled) {
        value /= total() + 1e-30;
    }
    return scaled;
}

Scene::Scene(const FitJob& job, bool learned, const Task& task)
    : job(job), learned(learned),
      analysis(job.audio, gridFor(job, 8 + 3 * job.recipe.stems.size(), 200, kWindowSeconds), kPower, task),
      grid(analysis.grid), guesses(guessesFor(job, analysis, learned, task)) {}

Matrix Scene::magnitudes(Family family, float floor) const {
    Matrix cells = largeMatrix(grid.rows(), grid.frames);
    parallelRuns(grid.frames, 192, [&](Run run) {
        kernels::power(values(cells, run), values(analysis.data, run), 1 / analysis.power);
        cells.middleCols(run.first, run.count).array() *=
            share(family).middleCols(run.first, run.count).array() + floor;
    });
    return cells;
}

Matrix Scene::otherInstruments() const {
    constexpr float kMisjudged = 0.3F; // The prior may take a part of an instrument for another family.
    Matrix cells = analysis.data.array() * (share(Family::Other).array() + kMisjudged);
    normalize(cells);
    return cells;
}

ByFamily Scene::energies() const {
    return weigh(*guesses, analysis.data.array());
}

ByFamily Scene::energyUnder(const Matrix& weights) const {
    return weigh(*guesses, weights.array() * analysis.data.array());
}

Matrix Scene::salience(Family family, const Matrix& weights) const {
    // The prior can be wrong, so the other families are turned down and not off.
    Matrix heard = magnitudes(family, kLeastShare);
    if (weights.size() > 0) {
        heard.array() *= weights.array().cube();
    }
    return relativeSalience(heard, grid);
}

ByFamily familiesOf(const Audio& recording, const Task& task) {
    const Audio opening = recording.slice({0, std::min<Samples>(recording.length(), 30 * recording.rate())});
    const Grid grid = Grid::pooled(opening.rate(), opening.length(), StftShape::usual(opening.rate()));
    const Analysis analysis(opening, grid, kPower, task);
    return weigh(guessFamilies(opening, grid, task), analysis.data.array()).shares();
}

} // namespace unbraid::interim
