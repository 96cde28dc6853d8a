#pragma once

#include "core/project/project.h"
#include "core/separate/masks.h"

namespace unbraid {

/// The masks of one of the project's splits, for sound and picture alike. The project must outlive it.
inline Masker maskerOf(const Project& project, const Split& split) {
    Masker masker = Masker::forSplit(split.fit.get(), split.recipe, split.grouping, project.audio());
    std::vector<float> fullness;
    fullness.reserve(split.recipe.stems.size());
    for (const StemId id : split.recipe.stems) {
        fullness.push_back(project.stem(id)->fullness);
    }
    if (split.draft) {
        const auto& [excerpt, fit] = *split.draft;
        const Recipe recipe{.stems = split.recipe.stems, .hints = {.paint = excerpt.of(split.recipe.hints.paint)}};
        Masker draft = Masker::forSplit(fit.get(), recipe, excerpt.of(split.grouping), project.audio());
        draft.setFullness(fullness);
        const Index rim = excerpt.shape.window / excerpt.shape.hop; // These frames reach past the excerpt's sound.
        masker.setDraft(std::move(draft), excerpt.frames.first,
                        {excerpt.frames.first + rim, excerpt.frames.count - 2 * rim});
    }
    masker.setFullness(std::move(fullness));
    return masker;
}

} // namespace unbraid
