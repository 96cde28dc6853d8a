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
    masker.setFullness(std::move(fullness));
    return masker;
}

} // namespace unbraid
