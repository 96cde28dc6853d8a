#include "core/separate/hinted/sources.h"

#include "core/base/tune.h"
#include "core/factor/update.h"

namespace unbraid {

Source freeSource(const Scene& scene, const Belief& belief, const Matrix& claim, Index rank, float level,
                  Random& random) {
    const Matrix& data = scene.analysis.data;
    const auto own = data.array() * (claim.array() + T(FC, 0.2));
    Nmf nmf{random.positive(data.rows(), rank), random.positive(rank, data.cols())};
    nmf.spectra.array().colwise() *= (own.rowwise().mean() + 1e-3F).pow(T(FE, 0.5)).eval();
    nmf.activations.array().rowwise() *= (own.colwise().mean() + 1e-3F).eval();
    if (belief.beat.size() > 0) {
        nmf.activations.array().rowwise() *= belief.beat.array().square() + 1e-3F;
    }
    matchLevel(nmf.spectra, nmf.activations, level * own.mean());
    return {.nmf = std::move(nmf)};
}

Source shownSource(const Scene& scene, StemId stem, Index rank, Random& random, const Task& task) {
    const Matrix frames = exampleFrames(scene.job.recipe.hints.examples, stem, scene.analysis, 1500, task);
    Nmf nmf = randomStart(frames, rank, random);
    fitNmf(frames, nmf, {}, {.iterations = 40, .task = task});
    nmf.activations = random.positive(rank, scene.grid.frames);
    matchLevel(nmf.spectra, nmf.activations, T(EL, 0.5));
    return {.nmf = std::move(nmf), .fixedSpectra = true};
}

} // namespace unbraid
