// A name: vocals, drums or bass.
#include "core/hints/reading.h"

#include <algorithm>

namespace unbraid {

void readFinds(const Hints& hints, StemId stem, const Subject& /*subject*/, Reading& reading, const Task& /*task*/) {
    if (const auto find = std::ranges::find(hints.finds, stem, &Find::stem); find != hints.finds.end()) {
        reading.cue.said.row(learned::Cue::Vocals + static_cast<int>(find->part)).setOnes();
        reading.cue.teaching.setOnes();
    }
}

} // namespace unbraid
