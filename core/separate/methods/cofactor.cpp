// Yoo, Kim, Kang and Choi's partial co-factorization: some spectra must explain an example as well as the song.
#include "core/dsp/steady.h"
#include "core/factor/update.h"
#include "core/separate/fitting/analysis.h"
#include "core/separate/fitting/repaint.h"
#include "core/separate/table.h"

namespace unbraid {
namespace {

/// Starts the shared components on the song's strokes, and the free ones, which follow them, on its steady sound.
/// From random factors, any component may explain any sound.
void startApart(Nmf& nmf, std::vector<SharedExample>& examples, const Analysis& analysis, float beta,
                const Task& task) {
    constexpr int kIterations = 20;
    const Index shared = examples.back().spectra.end();
    const Index free = nmf.spectra.cols() - shared;
    Matrix part = analysis.data.cwiseProduct(steadyShare(analysis.data, analysis.grid, task));
    Nmf steady{nmf.spectra.rightCols(free), nmf.activations.bottomRows(free)};
    fitNmf(part, steady, {beta}, {.iterations = kIterations, .task = task.part(0, 0.5)});
    part = analysis.data - part;
    Nmf struck{nmf.spectra.leftCols(shared), nmf.activations.topRows(shared)};
    cofactorize(part, struck, examples, beta, {.iterations = kIterations, .task = task.part(0.5, 1)});
    nmf.spectra << struck.spectra, steady.spectra;
    nmf.activations << struck.activations, steady.activations;
}

Fit fitCofactor(const FitJob& job) {
    constexpr Index kMostExampleFrames = 24000; // The paper's 130 s at its hop.
    const std::vector<StemId> shown = stemsWith(job.recipe, job.recipe.hints.examples);
    const Index each = integerOf(job, "shared");
    const Index rank = each * std::ssize(shown) + integerOf(job, "components");
    const Analysis analysis(job.audio, gridFor(job, 5, rank, 0.046), 1, job.task);
    Random random(integerOf(job, "seed"));
    Nmf nmf = randomStart(analysis.data, rank, random);

    std::vector<SharedExample> examples;
    std::vector<StemId> stems(rank, job.recipe.rest());
    for (const StemId stem : shown) {
        const Run spectra{each * std::ssize(examples), each};
        Matrix data = exampleFrames(job.recipe.hints.examples, stem, analysis, kMostExampleFrames, job.task);
        Matrix activations = random.positive(each, data.cols());
        matchLevel(nmf.spectra.middleCols(spectra.first, each), activations, 1);
        // λ = weight · song length / example length
        const float lambda = realOf(job, "weight") * analysis.grid.frames / data.cols();
        examples.push_back({std::move(data), spectra, std::move(activations), lambda});
        std::fill_n(stems.begin() + spectra.first, each, stem);
    }

    const bool apart = choiceOf(job, "init") == "apart";
    if (apart) {
        startApart(nmf, examples, analysis, realOf(job, "beta"), job.task.part(0, 0.6));
    }
    const auto current = [&] { return Fit{.factors = plainFactors(analysis, nmf, stems)}; };
    const std::vector<double> costs = cofactorize(analysis.data, nmf, examples, realOf(job, "beta"),
                                                  loopFor(job, 20, job.task.part(apart ? 0.6 : 0, 1), current));
    Fit fit = current();
    fit.costs = costs;
    addChannelGains(fit.factors, job.audio, job.task);
    return fit;
}

} // namespace

Method cofactorMethod() {
    return {.name = "cofactor",
            .title = Core::tr("Co-factorization"),
            .purpose = Core::tr("Finds what sounds like an example, such as a recording of drums alone."),
            .takes = HintKind::Example | HintKind::Paint,
            .needs = HintKind::Example,
            .settings = withCommonSettings(
                {integerSetting({"shared", Core::tr("Shared components"), Core::tr("Components for each example.")}, 30,
                                1, 200),
                 integerSetting({"components", Core::tr("Free components"), Core::tr("Components for all else.")}, 30,
                                1, 500),
                 realSetting({"weight", Core::tr("Example's weight"),
                              Core::tr("How much the whole example counts against the whole song.")},
                             1, 0.001, 100),
                 choiceSetting({"init", Core::tr("Start"), Core::tr("Where the factors begin.")},
                               {{"apart", Core::tr("Strokes and steady sound apart")}, {"random", Core::tr("Random")}}),
                 betaSetting()}),
            .presets = {paperPreset({{"shared", 70},
                                     {"components", 100},
                                     {"weight", 0.1},
                                     {"init", "random"},
                                     {"beta", 2.0},
                                     {"iterations", 20},
                                     {"window", 2048},
                                     {"hop", 256},
                                     {"detail", "full"}})},
            .fit = paintable<fitCofactor>};
}

} // namespace unbraid
