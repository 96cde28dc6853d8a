// Plain NMF under any beta-divergence, with the components grouped blindly.
#include "core/factor/start.h"
#include "core/separate/fitting/analysis.h"
#include "core/separate/fitting/repaint.h"
#include "core/separate/table.h"

namespace unbraid {
namespace {

Fit fitPlain(const FitJob& job) {
    Index rank = integerOf(job, "components");
    const float power = choiceOf(job, "spectrogram") == "power" ? 2 : 1;
    const bool exact = integerOf(job, "iterations") > 0; // Then every iteration is a plain one, over all frames.
    const NmfOptions options{realOf(job, "beta"), realOf(job, "sparsity"), realOf(job, "smoothness"),
                             exact ? 1 : kLongStride};
    const Analysis analysis(job.audio, gridFor(job, 1, rank), power, job.task);

    Random random(integerOf(job, "seed"));
    const double searching = rank == 0 ? 0.2 : 0;
    if (rank == 0) {
        rank = std::max<Index>(suggestRank(analysis.data, options.beta, random, job.task.part(0, searching)),
                               job.recipe.stems.size());
    }
    const Starter starter = choiceOf(job, "init") == "nndsvd" ? svdStart : randomStart;
    const double starting = exact ? searching : 0.3;
    Nmf nmf =
        exact ? starter(analysis.data, rank, random)
              : rehearsedStart(analysis.data, rank, options.beta, starter, random, job.task.part(searching, starting));

    const auto current = [&] {
        Fit fit{.factors = plainFactors(analysis, nmf, std::vector(rank, job.recipe.rest()))};
        fit.factors.maskExponent = 2 / power;
        return fit;
    };
    const Loop loop = loopFor(job, 200, job.task.part(starting, 1), current, realOf(job, "tolerance"));
    const std::vector<double> costs = fitNmf(analysis.data, nmf, options, loop);
    Fit fit = current();
    fit.costs = costs;
    addChannelGains(fit.factors, job.audio, job.task);
    groupBlindly(fit.factors, job);
    return fit;
}

} // namespace

Method nmfMethod() {
    return {
        .name = "nmf",
        .title = Core::tr("Plain NMF"),
        .purpose = Core::tr("Takes a song apart into notes and sounds, for you to group."),
        .takes = HintKind::Paint,
        .settings = withCommonSettings(
            {automaticSetting({"components", Core::tr("Components"),
                               Core::tr("How many spectra. Left automatic, it grows until one more stops paying.")},
                              1, 500),
             betaSetting(),
             choiceSetting({"spectrogram", Core::tr("Spectrogram"), Core::tr("What is factorized.")},
                           {{"magnitude", Core::tr("Magnitude")}, {"power", Core::tr("Power")}}),
             choiceSetting({"init", Core::tr("Start"), Core::tr("Where the factors begin.")},
                           {{"nndsvd", Core::tr("NNDSVD")}, {"random", Core::tr("Random")}}),
             realSetting({"sparsity", Core::tr("Sparsity"), Core::tr("Favours few components at a time.")}, 0, 0, 10),
             realSetting({"smoothness", Core::tr("Smoothness"), Core::tr("Favours activations that change slowly.")}, 0,
                         0, 10),
             realSetting({"tolerance", Core::tr("Tolerance"),
                          Core::tr("Stop once an iteration lowers the cost by less than this fraction.")},
                         0.0003, 0, 0.1),
             groupingSetting("timbre")},
            "full"),
        .presets = {paperPreset({{"components", 3}, {"beta", 2.0}, {"init", "random"}})},
        .fit = paintable<fitPlain>};
}

} // namespace unbraid
