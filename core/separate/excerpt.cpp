#include "core/separate/excerpt.h"

#include "core/learned/hearing.h"

#include <algorithm>

namespace unbraid {

std::vector<Stroke> Excerpt::of(const std::vector<Stroke>& paint) const {
    std::vector<Stroke> kept;
    for (Stroke stroke : paint) {
        if (std::ranges::any_of(stroke.points, [&](const PaintPoint& p) { return p.seconds >= when().begin; }) &&
            std::ranges::any_of(stroke.points, [&](const PaintPoint& p) { return p.seconds <= when().end; })) {
            std::ranges::for_each(stroke.points, [&](PaintPoint& point) { point.seconds -= when().begin; });
            kept.push_back(std::move(stroke));
        }
    }
    return kept;
}

Grouping Excerpt::of(const Grouping& grouping) const {
    Grouping kept;
    for (const auto& [component, stem, stretch] : grouping.assignments) {
        if (stretch.end > when().begin) {
            kept.assignments.push_back(
                {component, stem, {std::max(stretch.begin - when().begin, 0.0), stretch.end - when().begin}});
        }
    }
    return kept;
}

Recipe Excerpt::of(const Recipe& recipe) const {
    Recipe cut{recipe.stems, recipe.method, recipe.settings};
    cut.settings["window"] = shape.window;
    cut.settings["hop"] = shape.hop;
    cut.hints = {.examples = recipe.hints.examples, .paint = of(recipe.hints.paint), .finds = recipe.hints.finds};
    for (const Guide& guide : recipe.hints.guides) {
        const TimeRange both{std::max(guide.start, when().begin), std::min(guide.range().end, when().end)};
        const auto sampleAt = [&](double seconds) {
            return std::llround((seconds - guide.start) * guide.audio->rate());
        };
        if (both.end > both.begin) {
            cut.hints.guides.push_back({guide.stem, guide.name,
                                        share(guide.audio->slice({sampleAt(both.begin), sampleAt(both.end)})),
                                        both.begin - when().begin, guide.reach, 0, guide.chords});
        }
    }
    for (ScorePart part : recipe.hints.scores) {
        std::erase_if(part.notes, [&](const Note& note) { return note.end < when().begin || note.begin > when().end; });
        for (Note& note : part.notes) {
            note = {note.begin - when().begin, note.end - when().begin, note.key};
        }
        cut.hints.scores.push_back(std::move(part));
    }
    return cut;
}

Fit Excerpt::of(const Fit& fit) const {
    const Factors& whole = fit.factors;
    Fit cut{of(fit.recipe),
            {whole.grid, {}, whole.components, whole.power, whole.scale, whole.maskExponent, whole.binaryMasks}};
    cut.factors.grid.frames = frames.count;
    for (const Layer& layer : whole.layers) {
        cut.factors.layers.push_back({layer.spectra, layer.activations.middleCols(frames.first, frames.count),
                                      layer.components, layer.trim.part(frames), layer.channelGains, layer.place});
    }
    cut.hearing = fit.hearing ? fit.hearing->excerpt(when().begin, when().end) : nullptr;
    return cut;
}

} // namespace unbraid
