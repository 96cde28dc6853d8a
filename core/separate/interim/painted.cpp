#include "core/separate/interim/painted.h"

#include "core/factor/start.h"
#include "core/math/gemm.h"

namespace unbraid::interim {
namespace {

/// Each family's energy under the paint of each other stem that has any.
std::vector<ByFamily> rivalsOf(const Scene& scene, const Painted& painted, std::size_t slot) {
    std::vector<ByFamily> rivals;
    for (std::size_t other = 0; other < painted.coats.size(); ++other) {
        if (other != slot && painted.coats[other].size() > 0) {
            rivals.push_back(scene.energyUnder(painted.coats[other]));
        }
    }
    return rivals;
}

/// A quiet voice may be the lesser part even of the cells painted for it, but it is far more of them than of the song.
Family familyThatStandsOut(const ByFamily& painted, const ByFamily& song) {
    constexpr double kCrumbs = 0.05;
    constexpr double kClearLift = 1.5;
    ByFamily lifts{};
    for (const Family family : kFamilies) {
        lifts.of(family) = (painted.of(family) + kCrumbs) / (song.of(family) + kCrumbs);
    }
    return lifts.of(lifts.largest()) > kClearLift ? lifts.largest() : painted.largest();
}

/// A sound's overtones lie above it, so what is far below all of its paint is another sound, even if they play
/// together.
void fadeBelowPaint(Matrix& cells, const Matrix& coat, const Grid& grid) {
    constexpr double kOctaves = 1.5;
    const Vector heaviest = coat.rowwise().maxCoeff();
    const Index lowest = std::ranges::find_if(heaviest, [](float paint) { return paint > 0; }) - heaviest.begin();
    Vector fade = Vector::Ones(grid.rows());
    for (Index row = 0; row < lowest && lowest < grid.rows(); ++row) {
        fade(row) = std::exp(-std::pow(std::log2(grid.hertz(lowest) / std::max(grid.hertz(row), 1.0)) / kOctaves, 2));
    }
    cells.array().colwise() *= fade.array();
}

} // namespace

Family familyByPaint(const Scene& scene, const Painted& painted, std::size_t slot) {
    const ByFamily own = scene.energyUnder(painted.coats[slot]);
    const std::vector<ByFamily> rivals = rivalsOf(scene, painted, slot);
    if (rivals.empty()) {
        return familyThatStandsOut(own.shares(), scene.energies().shares());
    }
    ByFamily scores = own;
    for (const ByFamily& rival : rivals) {
        for (const Family family : kFamilies) {
            scores.of(family) *= own.of(family) / (own.of(family) + rival.of(family) + 1e-30);
        }
    }
    return scores.largest();
}

Matrix reachOfPaint(const Scene& scene, const Painted& painted, std::size_t slot, const Task& task) {
    const Matrix& coat = painted.coats[slot];
    constexpr Index kRank = 24;
    constexpr float kNothing = 1e-20F;
    Random random(integerOf(scene.job, "seed"));
    Matrix cells = scene.otherInstruments();
    // From a random start, notes that sound together would get a component of their own.
    Nmf nmf = rehearsedStart(cells, kRank, 1, svdStart, random, task.part(0, 0));
    fitNmf(cells, nmf, {.stride = kLongStride}, {.iterations = 20, .task = task});

    // A component of this rough fit counts by how much of it is painted, against what is typical under the paint.
    const Matrix spectra = nmf.spectra.transpose();
    const Eigen::ArrayXf covered = product(spectra, coat).cwiseProduct(nmf.activations).rowwise().sum();
    const Eigen::ArrayXf whole = spectra.rowwise().sum().cwiseProduct(nmf.activations.rowwise().sum());
    const Eigen::ArrayXf part = covered / (whole + kNothing);
    const float typical = (covered * part).sum() / (covered.sum() + kNothing);
    // The more that the other stems' paint says what is not wanted, the more of the unlike sound is in question too.
    double against = 0;
    for (const ByFamily& rival : rivalsOf(scene, painted, slot)) {
        against += rival.total();
    }
    const float open = against / (against + scene.energyUnder(coat).total() + kNothing);
    const Vector likeness = open + (1 - open) * (part / (typical + kNothing)).min(1);

    cells = product(nmf.spectra, nmf.activations);
    cells = product(Matrix(nmf.spectra * likeness.asDiagonal()), nmf.activations).array() / (cells.array() + kNothing);
    fadeBelowPaint(cells, coat, scene.grid);
    return cells;
}

float stakeByPaint(const Scene& scene, const Painted& painted, std::size_t slot) {
    double disputed = -1;
    for (const ByFamily& rival : rivalsOf(scene, painted, slot)) {
        disputed = std::max(disputed, rival.shares().of(Family::Other));
    }
    return disputed < 0 ? 0.75 : 1 - disputed * disputed;
}

} // namespace unbraid::interim
