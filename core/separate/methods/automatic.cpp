// `auto` and `melody`: the network finds each stem's share, and a factorization of those shares gives its components.
#include "core/factor/update.h"
#include "core/hints/findings.h"
#include "core/hints/reach.h"
#include "core/learned/regrid.h"
#include "core/separate/brushed_lines.h"
#include "core/separate/fitting/component_ids.h"
#include "core/separate/fitting/lead.h"
#include "core/separate/fitting/repaint.h"
#include "core/separate/fitting/stereo.h"
#include "core/separate/interim/fit.h"
#include "core/separate/laying.h"
#include "core/separate/table.h"

#include <utility>

namespace unbraid {
namespace {

constexpr float kPower = 1.4F;            // Of the magnitudes that are factorized.
constexpr Index kFreeBesideLine = 4;      // Spectra for breath, attack and reverb.
constexpr float kLevelBesideLine = 0.01F; // They start quiet, so that the line gets first pick.
constexpr float kLeastClaim = 0.02F;      // Even a stem that claims nothing starts with some of the song.
constexpr float kPull = 0.3F;             // The part of each cell that the network shares out during the fit.
constexpr float kPullOnWritten = 0.1F;    // Written notes keep the factors in place by themselves.

/// Random factors with the mean spectrum and the course of what the stem claims, at `level` times its level.
Source freeSource(const Matrix& data, const Matrix& claim, Index rank, float level, Random& random) {
    const auto own = data.array() * (claim.array() + kLeastClaim);
    Nmf nmf{random.positive(data.rows(), rank), random.positive(rank, data.cols())};
    nmf.spectra.array().colwise() *= (own.rowwise().mean() + 1e-3F).sqrt().eval();
    nmf.activations.array().rowwise() *= (own.colwise().mean() + 1e-3F).eval();
    matchLevel(nmf.spectra, nmf.activations, level * own.mean());
    return {.nmf = std::move(nmf)};
}

/// Adds each stem's sources, taking the free ones over from the last fit where it had them. Returns whether it had any.
bool castSources(Ensemble& ensemble, const FitJob& job, const Analysis& analysis, const Fit& found,
                 const std::vector<Finding>& findings) {
    const bool warm = adoptFreeComponents(ensemble, job);
    Random random(integerOf(job, "seed"));
    const Index components = integerOf(job, "components");
    for (const StemId stem : job.recipe.stems) {
        const ComponentId first = firstIdOf(stem);
        const auto followed = std::ranges::find(found.lines, stem, &FollowedLine::stem);
        const Matrix& written = findings[ensemble.slotOf(stem)].written;
        Lead lead = written.size() > 0              ? leadOnNotes(written, *found.hearing, analysis, random)
                    : followed == found.lines.end() ? Lead()
                                                    : leadAlong(followed->line, analysis, random);
        const bool lined = !lead.notes.empty() && !hasStart(job.recipe.hints, stem); // A start is more than its line.
        if (!ensemble.hasSource(stem)) {
            const Index rank = stem == job.recipe.rest() ? components : lined ? kFreeBesideLine : (components + 1) / 2;
            ensemble.add(
                stem,
                freeSource(analysis.data, ensemble.steering(stem).claim, rank, lined ? kLevelBesideLine : 1, random),
                idsFrom(first + kFirstFree, rank));
        }
        if (!lead.notes.empty()) {
            std::ranges::for_each(lead.notes, [&](int& note) { note += first; });
            ensemble.add(stem, std::move(lead.source), lead.notes);
        }
    }
    return warm;
}

/// Gives each stem its `share` of the findings to claim, and the rest what they leave. The findings lose it.
void claimShares(Ensemble& ensemble, const Subject& subject, const Grid& grid, std::vector<Finding>& findings,
                 Matrix Finding::* share) {
    Matrix& rest = ensemble.steering(subject.stems.back()).claim;
    rest.setOnes(grid.rows(), grid.frames);
    for (std::size_t slot = 0; slot + 1 < findings.size(); ++slot) {
        const Matrix found = std::exchange(findings[slot].*share, {});
        Matrix& claim = ensemble.steering(subject.stems[slot]).claim;
        claim =
            found.size() > 0 ? learned::onGrid(found, subject.hearing, grid) : Matrix::Zero(grid.rows(), grid.frames);
        rest = (rest - claim).cwiseMax(0);
    }
}

/// A fit with all that the findings tell the user, and no factors yet.
Fit reportOf(const std::vector<Finding>& findings, const Subject& subject, const Grid& grid) {
    Fit fit;
    for (std::size_t slot = 0; slot < findings.size(); ++slot) {
        if (!findings[slot].line.hertz.empty()) {
            fit.lines.push_back({subject.stems[slot], learned::onGrid(findings[slot].line, subject.hearing, grid)});
        }
        std::ranges::copy(findings[slot].matches, std::back_inserter(fit.matches));
    }
    return fit;
}

Fit fitByNetwork(const FitJob& job, bool melodic) {
    const Recipe& recipe = job.recipe;
    const Grid grid = gridFor(job, 7 + 3.0 * recipe.stems.size(), integerOf(job, "components") * recipe.stems.size());
    const auto hearing = learned::Hearing::of(job.audio, job.hearing, job.task.part(0, 0.45));
    const Subject subject{job.audio, *hearing, recipe.stems};
    std::vector<Finding> findings = findStems(recipe.hints, subject, melodic, job.task.part(0.45, 0.7));
    Fit found = reportOf(findings, subject, grid);
    found.hearing = hearing;

    const Analysis analysis(job.audio, grid, kPower, job.task);
    Ensemble ensemble(analysis, recipe.stems);
    claimShares(ensemble, subject, grid, findings, &Finding::share);
    const bool warm = castSources(ensemble, job, analysis, found, findings);
    // The factors would blur a start, and would change it where no hint reaches.
    const bool started = !recipe.hints.starts.empty();
    const bool written = std::ranges::any_of(findings, [](const Finding& each) { return each.written.size() > 0; });
    const Ensemble::Blend blend{.exponent = 2 / kPower, .trust = started ? 1 : realOf(job, "trust")};
    const auto current = [&] {
        Fit fit = found;
        fit.factors = ensemble.factors(blend);
        return fit;
    };
    found.costs =
        ensemble.fit(written ? kPullOnWritten : kPull, loopFor(job, warm ? 15 : 30, job.task.part(0.7, 1), current));
    Fit fit = current();
    if (started) {
        claimShares(ensemble, subject, grid, findings, &Finding::start);
        fit.baseline = ensemble.factors(blend);
    } else {
        addPlaces(fit.factors, job.audio, recipe.stems, job.task);
    }
    return fit;
}

Fit fitHinted(const FitJob& job, bool melodic) {
    return withHintsLaid(job, [&](FitJob laid) {
        Hints& hints = laid.recipe.hints;
        hints.paint = withBrushedLines(laid.recipe, laid.audio, laid.task);
        // The interim finder knows no chords or scores, and scores lower where there is a start to mend.
        const bool network = choiceOf(laid, "finder") == "network" || !hints.starts.empty() || !hints.scores.empty() ||
                             std::ranges::any_of(hints.guides, &Guide::chords);
        return network ? fitByNetwork(laid, melodic) : interim::fitByRules(laid, melodic);
    });
}

Fit fitMelody(const FitJob& job) {
    return fitHinted(job, true);
}

Fit fitAutomatic(const FitJob& job) {
    const HintKinds kinds = job.recipe.hints.kinds();
    // Paint refines components that the user has grouped by hand, and does not replace them.
    if (kinds == HintKind::Paint && job.previous && isBlind(*job.previous) && !job.grouping.assignments.empty()) {
        return repaint(job, *job.previous, false, job.task);
    }
    if (kinds) {
        return fitHinted(job, false);
    }
    FitJob blind = job;
    blind.recipe.method = "nmf";
    const Method& plain = findMethod(blind.recipe.method);
    blind.previous = nullptr;
    blind.recipe.settings.remove("trust");
    blind.recipe.settings.remove("finder");
    blind.recipe.settings = plain.complete(blind.recipe.settings);
    return plain.fit(blind);
}

std::vector<Setting> hintedSettings() {
    return withCommonSettings(
        {integerSetting({"components", Core::tr("Free components"), Core::tr("Components for what no hint claims.")},
                        40, 1, 500),
         realSetting({"trust", Core::tr("Trust in the network"),
                      Core::tr("The network's say in the masks. 0 leaves them to the factors alone.")},
                     0.5, 0, 1),
         choiceSetting({"finder", Core::tr("Finder"),
                        Core::tr("What turns hints into stems. The network is still being trained.")},
                       {{"best", Core::tr("The best for these hints")}, {"network", Core::tr("Always the network")}})});
}

} // namespace

Method automaticMethod() {
    return {.name = "auto",
            .title = Core::tr("Automatic"),
            .purpose = Core::tr("Finds each stem from whatever hints it has. The best choice for most songs."),
            .takes = HintKind::Guide | HintKind::Example | HintKind::Start | HintKind::Paint | HintKind::Find |
                     HintKind::Score,
            .settings = hintedSettings(),
            .fit = fitAutomatic,
            .heedsReach = true};
}

Method melodyMethod() {
    return {.name = "melody",
            .title = Core::tr("Melody"),
            .purpose = Core::tr("Follows parts that play one note at a time, from a sung guide or from paint."),
            .takes = HintKind::Guide | HintKind::Paint,
            .needs = HintKind::Guide | HintKind::Paint,
            .settings = hintedSettings(),
            .fit = fitMelody,
            .heedsReach = true};
}

} // namespace unbraid
