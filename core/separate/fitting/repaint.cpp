#include "core/separate/fitting/repaint.h"

#include "core/math/gemm.h"
#include "core/separate/fitting/ensemble.h"

namespace unbraid {
namespace {

/// Gives each component that lies under paint to the stem that has painted most of it.
void voteByPaint(Factors& factors, const std::vector<Matrix>& coats, const std::vector<StemId>& stems) {
    constexpr float kQuorum = 0.02F;
    constexpr float kOfTypical = 0.5F;
    Matrix votes = Matrix::Zero(stems.size(), factors.components.size());
    Vector totals = Vector::Zero(votes.cols());
    for (const Layer& layer : factors.layers) {
        const Matrix transposed = layer.spectra.transpose();
        const Vector whole = transposed.rowwise().sum().cwiseProduct(layer.activations.rowwise().sum());
        Matrix painted = Matrix::Zero(whole.size(), stems.size());
        for (std::size_t slot = 0; slot < stems.size(); ++slot) {
            if (coats[slot].size() > 0) {
                painted.col(slot) = product(transposed, coats[slot]).cwiseProduct(layer.activations).rowwise().sum();
            }
        }
        for (Index k = 0; k < whole.size(); ++k) {
            const Index component = factors.indexOf(layer.components[k]);
            votes.col(component) += painted.row(k);
            totals(component) += whole(k);
        }
    }
    // A whole instrument always has some overtones under another's paint, so that alone must not win it.
    const Eigen::ArrayXXf parts = votes.array().rowwise() / (totals.transpose().array() + 1e-20F);
    const Eigen::ArrayXf typical = (parts * votes.array()).rowwise().sum() / (votes.rowwise().sum().array() + 1e-20F);
    for (Index component = 0; component < votes.cols(); ++component) {
        Index winner = 0;
        const float part = parts.col(component).maxCoeff(&winner);
        if (part > std::max(kQuorum, kOfTypical * typical(winner))) {
            factors.components[component].stem = stems[winner];
        }
    }
}

} // namespace

Fit repaint(const FitJob& job, Fit start, bool vote, const Task& task) {
    constexpr Index kSpare = 4;
    const std::vector<StemId>& stems = job.recipe.stems;
    const Analysis analysis(job.audio, start.factors.grid, start.factors.power, task);
    const std::vector<Matrix> coats = paintOnGrid(job.recipe.hints.paint, stems, analysis.grid);
    if (vote) {
        voteByPaint(start.factors, coats, stems);
    }

    Ensemble ensemble(analysis, stems);
    ensemble.adopt(start.factors, job.grouping, [](ComponentId) { return true; });
    ensemble.weighByPaint(coats);
    Random random(integerOf(job, "seed"));
    ComponentId next = std::ranges::max(start.factors.components, {}, &Component::id).id + 1;
    for (const StemId stem : stems) {
        if (!job.recipe.hints.paint.empty() && !ensemble.hasSource(stem)) {
            Nmf spare = randomStart(analysis.data, kSpare, random);
            spare.activations *= 0.01F;
            std::vector<ComponentId> ids(kSpare);
            std::ranges::generate(ids, [&] { return next++; });
            ensemble.add(stem, {.nmf = std::move(spare)}, ids);
        }
    }

    const auto current = [&] {
        Fit fit{.factors = ensemble.factors({.exponent = start.factors.maskExponent, .paint = 4}),
                .matches = start.matches,
                .signatures = start.signatures,
                .warnings = start.warnings};
        fit.factors.binaryMasks = start.factors.binaryMasks;
        return fit;
    };
    const std::vector<double> costs = ensemble.fit(0, loopFor(job, 20, task, current));
    Fit fit = current();
    fit.costs = costs;
    return fit;
}

Fit fitThenPaint(const FitJob& job, Fit (*method)(const FitJob&)) {
    const Hints& hints = job.recipe.hints;
    const bool blind = hints.guides.empty() && hints.examples.empty();
    if (job.previous) {
        const Recipe& before = job.previous->recipe;
        const bool sameHints = before.hints.guides == hints.guides && before.hints.examples == hints.examples;
        if (sameHints && (!hints.paint.empty() || before.stems == job.recipe.stems)) {
            return repaint(job, *job.previous, blind, job.task);
        }
    }
    if (hints.paint.empty()) {
        return method(job);
    }
    FitJob unpainted = job;
    unpainted.task = job.task.part(0, 0.7);
    Fit start = method(unpainted);
    if (blind) { // The paint, not a blind grouping, is to say what each stem is.
        for (Component& component : start.factors.components) {
            component.stem = job.recipe.rest();
        }
    }
    return repaint(job, std::move(start), blind, job.task.part(0.7, 1));
}

} // namespace unbraid
