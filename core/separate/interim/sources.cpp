#include "core/separate/interim/sources.h"

#include "core/factor/update.h"

namespace unbraid::interim {
namespace {

constexpr float kLeastClaim = 0.2F; // Even a stem that claims nothing starts with some of the song.

} // namespace

Source freeSource(const Scene& scene, const Belief& belief, const Matrix& claim, Index rank, float level,
                  Random& random) {
    const Matrix& data = scene.analysis.data;
    const auto own = data.array() * (claim.array() + kLeastClaim);
    Nmf nmf{random.positive(data.rows(), rank), random.positive(rank, data.cols())};
    nmf.spectra.array().colwise() *= (own.rowwise().mean() + 1e-3F).pow(0.5F).eval();
    nmf.activations.array().rowwise() *= (own.colwise().mean() + 1e-3F).eval();
    if (belief.beat.size() > 0) {
        nmf.activations.array().rowwise() *= belief.beat.array().square() + 1e-3F;
    }
    matchLevel(nmf.spectra, nmf.activations, level * own.mean());
    return {.nmf = std::move(nmf)};
}

Source shownSource(const Scene& scene, StemId stem, Random& random, const Task& task) {
    const Matrix frames = exampleFrames(scene.job.recipe.hints.examples, stem, scene.analysis, 1500, task);
    Nmf nmf = randomStart(frames, kShownSpectra, random);
    fitNmf(frames, nmf, {}, {.iterations = 40, .task = task});
    nmf.activations = random.positive(kShownSpectra, scene.grid.frames);
    matchLevel(nmf.spectra, nmf.activations, 0.5F);
    return {.nmf = std::move(nmf), .fixedSpectra = true};
}

} // namespace unbraid::interim
