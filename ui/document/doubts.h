#pragma once

#include "ui/document/document.h"

namespace unbraid {

/// Those of the current stem or, if that is a rest, of all the stems of its split.
inline std::vector<Doubt> shownDoubts(const Document& document) {
    const Split* split = document.currentSplit();
    std::vector<Doubt> doubts = split && split->fit ? split->fit->doubts : std::vector<Doubt>();
    std::erase_if(doubts, [&](const Doubt& doubt) {
        return !document.project().stem(doubt.stem) ||
               (doubt.stem != document.currentStem() && document.currentStem() != split->recipe.rest());
    });
    return doubts;
}

} // namespace unbraid
