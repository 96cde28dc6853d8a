#include "core/project/fitting.h"

#include "core/base/error.h"
#include "core/project/masking.h"
#include "core/project/render.h"
#include "core/separate/laying.h"

#include <set>

namespace unbraid {
namespace {

std::set<StemId> hintedStems(Hints hints) {
    std::set<StemId> stems;
    hints.forEachList(
        [&](const auto& list) { std::ranges::for_each(list, [&](const auto& hint) { stems.insert(hint.stem); }); });
    return stems;
}

} // namespace

FitPtr fitSplit(const Project& project, StemId source, const Task& task, std::function<void(FitPtr)> watch) {
    const Audio& song = project.audio();
    const Split& split = *project.splitOf(source);
    Audio stem;
    if (source != kSongStem) {
        constexpr Samples kBlock = 1 << 19; // Short enough for a cancel to be noticed soon.
        stem = Audio(song.rate(), song.channels(), song.length());
        for (Samples begin = 0; begin < song.length(); begin += kBlock) {
            task.check();
            stem.add(renderStem(project, source, {begin, begin + kBlock}), 1, begin);
        }
    }
    return separate(
        {source == kSongStem ? song : stem, split.recipe, split.fit, split.grouping, task, std::move(watch)});
}

std::optional<Draft> draftSplit(const Project& project, StemId source, TimeRange when, const Task& task) {
    const Split& split = *project.splitOf(source);
    const Grid grid = maskerOf(project, split).grid();
    const Index first = grid.frameAt(when.begin);
    const Excerpt excerpt{grid.shape, grid.rate, {first, grid.frameAt(when.end) - first}};
    if (3 * excerpt.frames.count > grid.frames || excerpt.frames.count < 4 * grid.shape.window / grid.shape.hop) {
        return {};
    }
    const std::optional<Hints> laid = hintsAsLaid(split.recipe.hints, split.fit.get());
    if (!laid) {
        return {};
    }
    const Recipe recipe = excerpt.of(Recipe{split.recipe.stems, split.recipe.method, split.recipe.settings, *laid});
    const bool sameModel = split.fit ? split.fit->recipe.method == recipe.method &&
                                           split.fit->recipe.settings == split.recipe.settings && !split.fit->baseline
                                     : split.recipe.settings.isEmpty();
    if (!sameModel || !split.recipe.hints.starts.empty() || !recipe.hints.kinds() ||
        hintedStems(recipe.hints) != hintedStems(*laid)) {
        return {};
    }
    try {
        const FitPtr previous = split.fit ? std::make_shared<const Fit>(excerpt.of(*split.fit)) : nullptr;
        FitPtr fit = separate({renderStem(project, source, excerpt.samples()),
                               recipe,
                               previous,
                               excerpt.of(split.grouping),
                               task,
                               {},
                               true});
        return fit->factors.grid.edges == grid.edges ? std::optional(Draft{excerpt, std::move(fit)}) : std::nullopt;
    } catch (const Error&) {
        return {}; // A guide may be silent in just this stretch. Any real fault stops the whole fit too, which reports
                   // it.
    }
}

void bringUpToDate(Project& project, const Task& task) {
    while (const Split* split = project.nextToFit()) {
        project.setFit(split->source, fitSplit(project, split->source, task));
    }
}

} // namespace unbraid
