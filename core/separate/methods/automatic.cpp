// `auto` and `melody`: one steered factorization, in which each stem has the model that its hints call for.
#include "core/separate/follow/lead.h"
#include "core/separate/hinted/claims.h"
#include "core/separate/hinted/sources.h"
#include "core/separate/methods/ensemble.h"
#include "core/separate/methods/repaint.h"
#include "core/separate/methods/stereo.h"
#include "core/separate/methods/table.h"

#include <numeric>

namespace unbraid {
namespace {

constexpr Index kFreeBesideModel = 4;      // Spectra for breath, attack and reverb.
constexpr float kLevelBesideModel = 0.01F; // They start quiet, so that the model gets first pick.
constexpr float kPull = 0.3F;              // The part of each cell that the claims share out during the fit.

// Each stem has a block of component ids: first its notes by MIDI number, then the spectra of its examples, then its
// free spectra. So ids stay the same from fit to fit. The lowest block is that of a blind fit.
constexpr ComponentId kIdsPerStem = 1000;
constexpr ComponentId kFirstShown = 200;
constexpr ComponentId kFirstFree = 400;

ComponentId firstIdOf(StemId stem) {
    return (1 + stem % 1000000) * kIdsPerStem;
}

std::vector<ComponentId> idsFrom(ComponentId first, Index count) {
    std::vector<ComponentId> ids(count);
    std::iota(ids.begin(), ids.end(), first);
    return ids;
}

bool isBlind(const Fit& fit) {
    return fit.factors.components.front().id < kIdsPerStem;
}

/// Adds each stem's sources, taking the free ones over from the last fit where it had them. Returns whether it had any.
bool castSources(Ensemble& ensemble, const Scene& scene, const std::vector<Belief>& beliefs) {
    const FitJob& job = scene.job;
    const bool warm = job.previous && !isBlind(*job.previous) && job.previous->recipe.stems == job.recipe.stems;
    if (warm) {
        ensemble.adopt(job.previous->factors, job.grouping,
                       [](ComponentId id) { return id % kIdsPerStem >= kFirstFree; });
    }
    Random random(integerOf(job, "seed"));
    const Index components = integerOf(job, "components");
    for (const Belief& belief : beliefs) {
        const ComponentId first = firstIdOf(belief.stem);
        const bool shown = std::ranges::count(job.recipe.hints.examples, belief.stem, &Clip::stem) > 0;
        Lead lead = belief.line.hertz.empty() ? Lead() : leadAlong(belief.line, scene.analysis, random);
        const bool modelled = belief.stem != job.recipe.rest() && (shown || !belief.line.hertz.empty());
        if (!ensemble.hasSource(belief.stem)) {
            const Index rank = belief.stem == job.recipe.rest() ? components
                               : modelled                       ? kFreeBesideModel
                                                                : (components + 1) / 2;
            ensemble.add(belief.stem,
                         freeSource(scene, belief, ensemble.steering(belief.stem).claim, rank,
                                    modelled ? kLevelBesideModel : 1, random),
                         idsFrom(first + kFirstFree, rank));
        }
        if (!lead.notes.empty()) {
            std::ranges::for_each(lead.notes, [&](int& note) { note += first; });
            ensemble.add(belief.stem, std::move(lead.source), lead.notes);
        }
        if (shown) {
            ensemble.add(belief.stem, shownSource(scene, belief.stem, random, job.task.part(0.55, 0.55)),
                         idsFrom(first + kFirstShown, kShownSpectra));
        }
    }
    return warm;
}

Fit fitHinted(const FitJob& job, bool melodic) {
    const Recipe& recipe = job.recipe;
    const float trust = realOf(job, "trust");
    const Scene scene(job, trust > 0 || !recipe.hints.finds.empty(), job.task.part(0, 0.25));
    Ensemble ensemble(scene.analysis, recipe.stems);

    // A harmonic stroke is a rough line to follow. Only the rest, which has no line, takes it as plain paint.
    std::vector<Stroke> areas = recipe.hints.paint;
    std::erase_if(areas, [&](const Stroke& s) { return s.tool == PaintTool::Harmonic && s.stem != recipe.rest(); });
    Painted painted{paintOnGrid(areas, recipe.stems, scene.grid)};
    ensemble.weighByPaint(painted.coats, paintCorrects(recipe.hints) ? 1.5F : 0.7F);
    for (const StemId stem : recipe.stems) {
        painted.weights.push_back(ensemble.steering(stem).weight);
    }

    Fit found{.guesses = scene.guesses};
    std::vector<Belief> beliefs;
    const double each = 0.3 / recipe.stems.size();
    for (const StemId stem : recipe.stems) {
        const Task task = job.task.part(0.25 + each * beliefs.size(), 0.25 + each * (beliefs.size() + 1));
        const Belief& belief = beliefs.emplace_back(readHints(scene, stem, painted, melodic, task));
        if (!belief.line.hertz.empty()) {
            found.lines.push_back({stem, belief.line});
        }
        std::ranges::copy(belief.matches, std::back_inserter(found.matches));
        found.warnings << belief.warnings;
    }
    const auto steerBy = [&](std::vector<Matrix> claims) {
        for (std::size_t slot = 0; slot < claims.size(); ++slot) {
            ensemble.steering(recipe.stems[slot]).claim = std::move(claims[slot]);
        }
    };
    const std::vector<Matrix> starts = startShares(scene, job.task);
    steerBy(settleClaims(scene, beliefs, starts, painted.coats));
    painted = {};

    const bool warm = castSources(ensemble, scene, beliefs);
    const Ensemble::Blend blend{
        .paint = 2, .trust = starts.empty() ? trust : 1, .contrast = starts.empty() ? 1.15F : 1};
    const auto current = [&] {
        Fit fit = found;
        fit.factors = ensemble.factors(blend);
        return fit;
    };
    found.costs = ensemble.fit(kPull, loopFor(job, warm ? 15 : 30, job.task.part(0.55, 1), current));
    Fit fit = current();
    if (starts.empty()) {
        addPlaces(fit.factors, job.audio, recipe.stems, job.task);
    } else {
        steerBy(starts);
        fit.baseline = ensemble.factors({.paint = 0, .trust = 1});
    }
    return fit;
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
    const Method& plain = findMethod("nmf");
    FitJob blind = job;
    blind.previous = nullptr;
    blind.recipe.settings.remove("trust");
    blind.recipe.settings = plain.complete(blind.recipe.settings);
    return plain.fit(blind);
}

std::vector<Setting> hintedSettings() {
    return withCommonSettings(
        {integerSetting({"components", Core::tr("Free components"), Core::tr("Components for what no hint claims.")},
                        40, 1, 500),
         realSetting({"trust", Core::tr("Trust in the prior"),
                      Core::tr("The learned prior's say in the masks, against the factors'. 0 leaves it out.")},
                     0.5, 0, 1)});
}

} // namespace

Method automaticMethod() {
    return {.name = "auto",
            .title = Core::tr("Automatic"),
            .purpose = Core::tr("Gives each stem the model that suits its hints. The best choice for most songs."),
            .takes = HintKind::Guide | HintKind::Example | HintKind::Start | HintKind::Paint | HintKind::Find,
            .settings = hintedSettings(),
            .fit = fitAutomatic};
}

Method melodyMethod() {
    return {.name = "melody",
            .title = Core::tr("Melody"),
            .purpose = Core::tr("Follows parts that play one note at a time, from a sung guide or from paint."),
            .takes = HintKind::Guide | HintKind::Paint,
            .needs = HintKind::Guide | HintKind::Paint,
            .settings = hintedSettings(),
            .fit = fitMelody};
}

} // namespace unbraid
