#include "core/separate/interim/fit.h"

#include "core/hints/reach.h"
#include "core/separate/fitting/component_ids.h"
#include "core/separate/fitting/ensemble.h"
#include "core/separate/fitting/lead.h"
#include "core/separate/fitting/stereo.h"
#include "core/separate/interim/claims.h"
#include "core/separate/interim/sources.h"
#include "core/separate/masks.h"

namespace unbraid::interim {
namespace {

constexpr Index kFreeBesideModel = 4;      // Spectra for breath, attack and reverb.
constexpr float kLevelBesideModel = 0.01F; // They start quiet, so that the model gets first pick.
constexpr float kPull = 0.3F;              // The part of each cell that the claims share out during the fit.

/// Adds each stem's sources, taking the free ones over from the last fit where it had them. Returns whether it had any.
bool castSources(Ensemble& ensemble, const Scene& scene, const std::vector<Belief>& beliefs) {
    const FitJob& job = scene.job;
    const bool warm = startsWarm(job);
    if (warm) {
        ensemble.adopt(job.previous->factors, job.grouping, isFree);
    }
    Random random(integerOf(job, "seed"));
    const Index components = integerOf(job, "components");
    for (const Belief& belief : beliefs) {
        const ComponentId first = firstIdOf(belief.stem);
        const bool shown = std::ranges::count(job.recipe.hints.examples, belief.stem, &Clip::stem) > 0;
        Lead lead = belief.line.hertz.empty() ? Lead()
                                              : leadOver(pitchesAlong(belief.line, scene.grid), scene.analysis, random);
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

std::vector<Matrix> sharesOf(const Factors* factors, const FitJob& job, const Grid& grid) {
    std::vector<Index> frames(grid.frames);
    std::iota(frames.begin(), frames.end(), 0);
    return Masker(factors, grid, job.recipe.stems, job.grouping).masks(frames);
}

/// Each stem's share by `fit` under the hints that are only for where they lie, and by `without` them elsewhere.
std::vector<Matrix> confined(const Fit& fit, const Factors* without, const FitJob& job) {
    const Grid& grid = fit.factors.grid;
    const Eigen::ArrayXd seconds = Eigen::ArrayXd::LinSpaced(grid.frames, 0, (grid.frames - 1) * grid.frameSeconds());
    Vector cover = Vector::Zero(grid.frames);
    for (const StemId stem : std::span(job.recipe.stems).first(job.recipe.stems.size() - 1)) {
        cover = cover.cwiseMax(localCover(job.recipe.hints, stem, seconds));
    }
    std::vector<Matrix> shares = sharesOf(without, job, grid);
    const std::vector<Matrix> near = sharesOf(&fit.factors, job, grid);
    for (std::size_t slot = 0; slot < shares.size(); ++slot) {
        shares[slot] += (near[slot] - shares[slot]) * cover.asDiagonal();
    }
    return shares;
}

} // namespace

Fit fitByRules(const FitJob& job, bool melodic) {
    const Recipe& recipe = job.recipe;
    const float trust = realOf(job, "trust");
    FitJob far{job.audio, recipe, job.previous, job.grouping, job.task.part(0, 0)};
    const bool local =
        std::erase_if(far.recipe.hints.guides, [](const Guide& g) { return g.reach == Reach::Here; }) +
            std::erase_if(far.recipe.hints.paint,
                          [](const Stroke& s) { return s.reach == Reach::Here && s.tool != PaintTool::Eraser; }) >
        0;
    const bool pointed =
        far.recipe.hints.kinds() & ~HintKinds(HintKind::Paint) ||
        std::ranges::any_of(far.recipe.hints.paint, [](const Stroke& s) { return s.tool != PaintTool::Eraser; });
    const std::optional<Fit> without = local && pointed ? std::optional(fitByRules(far, melodic)) : std::nullopt;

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
    }
    const auto steerBy = [&](std::vector<Matrix> claims) {
        for (std::size_t slot = 0; slot < claims.size(); ++slot) {
            ensemble.steering(recipe.stems[slot]).claim = std::move(claims[slot]);
        }
    };
    steerBy(settleClaims(scene, beliefs, painted.coats));
    painted = {};

    const bool warm = castSources(ensemble, scene, beliefs);
    const Ensemble::Blend blend{.paint = 2, .trust = trust, .contrast = 1.15F};
    const auto current = [&] {
        Fit fit = found;
        fit.factors = ensemble.factors(blend);
        return fit;
    };
    found.costs = ensemble.fit(kPull, loopFor(job, warm ? 15 : 30, job.task.part(0.55, 1), current));
    Fit fit = current();
    if (local) {
        steerBy(confined(fit, without ? &without->factors : nullptr, job));
        fit.factors = ensemble.factors({.paint = 0, .trust = 1});
    }
    addPlaces(fit.factors, job.audio, recipe.stems, job.task);
    return fit;
}

} // namespace unbraid::interim
