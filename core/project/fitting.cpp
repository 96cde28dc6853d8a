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

/// Fits only the stretch `when`, as if it were the song. There is no draft unless the stretch is a small part of the
/// song and has a hint for every stem that has any.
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

/// Drafts that need nothing of the rest of the song. A refit of some paint by the network is quicker than they are.
void draftAhead(const Project& project, StemId source, const Onlooker& onlooker, const Task& task) {
    constexpr double kFirstHeardSeconds = 6;
    constexpr double kBeforeSeconds = 0.2; // A draft's first frames are not used.
    const Split& split = *project.splitOf(source);
    if (split.fit && split.fit->workings && split.fit->recipe.stems == split.recipe.stems &&
        split.fit->recipe.hints.sameButForPaint(split.recipe.hints)) {
        return;
    }
    std::vector<TimeRange> stretches{onlooker.focus};
    if (!split.fit && onlooker.playhead >= onlooker.focus.begin && onlooker.playhead < onlooker.focus.end) {
        stretches.insert(stretches.begin(),
                         {onlooker.playhead - kBeforeSeconds, onlooker.playhead + kFirstHeardSeconds});
    }
    for (const TimeRange when : stretches) {
        if (std::optional<Draft> draft = draftSplit(project, source, when, task.silent())) {
            onlooker.drafted(std::move(*draft));
        }
    }
}

/// Passes on what a method has done so far, if that can be laid over the split's present masks.
void passOn(const Project& project, const Split& split, Run frames, Fit fit, const Onlooker& onlooker) {
    const Grid grid = maskerOf(project, split).grid();
    const Excerpt excerpt{grid.shape, grid.rate, frames};
    const bool sameStarts = split.recipe.hints.starts == (split.fit ? split.fit->recipe.hints : Hints()).starts;
    if (sameStarts && fit.factors.grid == grid.withFrames(frames.count)) {
        fit.recipe = {.stems = split.recipe.stems, .hints = {.paint = excerpt.of(split.recipe.hints.paint)}};
        onlooker.drafted({excerpt, std::make_shared<const Fit>(std::move(fit))});
    }
}

} // namespace

FitPtr fitSplit(const Project& project, StemId source, const Task& task, const Onlooker& onlooker) {
    if (onlooker.drafted) {
        draftAhead(project, source, onlooker, task);
    }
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
    FitJob job{source == kSongStem ? song : stem, split.recipe, split.fit, split.grouping, task, onlooker.watch};
    if (onlooker.drafted) {
        job.focus = onlooker.focus;
        job.drafted = [&](Run frames, Fit fit) { passOn(project, split, frames, std::move(fit), onlooker); };
    }
    return separate(std::move(job));
}

void bringUpToDate(Project& project, const Task& task) {
    while (const Split* split = project.nextToFit()) {
        project.setFit(split->source, fitSplit(project, split->source, task));
    }
}

} // namespace unbraid
