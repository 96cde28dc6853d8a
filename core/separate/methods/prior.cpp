// FitzGerald's user-assisted separation: the factors of the guide are fading priors on some of the song's.
#include "core/factor/update.h"
#include "core/separate/fitting/analysis.h"
#include "core/separate/fitting/repaint.h"
#include "core/separate/laying.h"
#include "core/separate/table.h"

namespace unbraid {
namespace {

/// Gives frames that no take covers each component's mean, which favours nothing.
void fillUntold(MatrixRef activations, const FitJob& job, StemId stem, const Grid& grid) {
    std::vector<Index> untold;
    for (Index frame = 0; frame < grid.frames; ++frame) {
        if (std::ranges::none_of(job.recipe.hints.guides, [&](const Guide& guide) {
                return guide.stem == stem && guide.range().contains(frame * grid.frameSeconds());
            })) {
            untold.push_back(frame);
        }
    }
    const Vector means = activations.rowwise().sum() / std::max<Index>(1, grid.frames - std::ssize(untold));
    for (const Index frame : untold) {
        activations.col(frame) = means;
    }
}

Fit fitLaidPrior(const FitJob& job) {
    const std::vector<StemId> guided = stemsWith(job.recipe, job.recipe.hints.guides);
    const Index each = integerOf(job, "guided");
    const Index steered = each * std::ssize(guided);
    const Index rank = steered + integerOf(job, "components");
    const Analysis analysis(job.audio, gridFor(job, 2, rank), 1, job.task);
    Random random(integerOf(job, "seed"));

    Nmf guides{Matrix(analysis.grid.rows(), steered), Matrix(steered, analysis.grid.frames)};
    std::vector<StemId> stems(rank, job.recipe.rest());
    const double learning = 0.35 / guided.size();
    for (Index g = 0; g < std::ssize(guided); ++g) {
        const Matrix sung = analysis.alike(joinTakes(job.recipe.hints.guides, guided[g], job.audio), job.task);
        Nmf own = randomStart(sung, each, random);
        Loop loop = loopFor(job, 100, job.task.part(g * learning, (g + 1) * learning), {});
        loop.watch = nullptr;
        fitNmf(sung, own, {}, loop);
        fillUntold(own.activations, job, guided[g], analysis.grid);
        guides.spectra.middleCols(g * each, each) = own.spectra;
        guides.activations.middleRows(g * each, each) = own.activations;
        std::fill_n(stems.begin() + g * each, each, guided[g]);
    }

    Nmf nmf = randomStart(analysis.data, rank, random);
    balance(nmf.spectra, nmf.activations);
    nmf.spectra.leftCols(steered) = guides.spectra + 0.001F * nmf.spectra.leftCols(steered);
    nmf.activations.topRows(steered) = 0.5F * guides.activations + 0.001F * nmf.activations.topRows(steered);

    // A prior's pull is the inverse of its mean, so it depends on the spectrogram's unit, which the paper leaves open.
    // With data of mean 1, unscaled priors are too weak to act.
    constexpr float kPriorScale = 0.01F;
    guides.spectra *= kPriorScale;
    guides.activations *= kPriorScale;
    const auto current = [&] {
        Fit fit{.factors = plainFactors(analysis, nmf, stems)};
        fit.factors.maskExponent = 2; // Wiener masks
        return fit;
    };
    const Loop loop = loopFor(job, 100, job.task.part(0.35, 1), current);
    const std::vector<double> costs = fitWithPriors(analysis.data, nmf, guides, integerOf(job, "fade"), loop);
    Fit fit = current();
    fit.costs = costs;
    addChannelGains(fit.factors, job.audio, job.task);
    return fit;
}

Fit fitPrior(const FitJob& job) {
    return withHintsLaid(job, fitLaidPrior);
}

} // namespace

Method priorMethod() {
    return {.name = "prior",
            .title = Core::tr("Gamma priors"),
            .purpose = Core::tr("FitzGerald's method, for a guide in the part's own octave and with a like sound."),
            .takes = HintKind::Guide | HintKind::Paint,
            .needs = HintKind::Guide,
            .settings = withCommonSettings(
                {integerSetting({"guided", Core::tr("Guided components"), Core::tr("Components for each guide.")}, 50,
                                1, 200),
                 integerSetting({"components", Core::tr("Free components"), Core::tr("Components for all else.")}, 50,
                                1, 500),
                 integerSetting({"fade", Core::tr("Fade"), Core::tr("Iterations over which the priors fade out.")}, 6,
                                0, 1000)},
                "full"),
            .presets = {paperPreset({{"iterations", 100}, {"window", 4096}, {"hop", 1024}})},
            .fit = paintable<fitPrior>};
}

} // namespace unbraid
