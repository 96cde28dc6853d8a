// A name: vocals, drums or bass.
#include "core/hints/reading.h"

namespace unbraid {

void readFinds(const Subject& subject, learned::Cue& cue, const Task& /*task*/) {
    if (!subject.hints.finds.empty()) {
        cue.said.row(learned::Cue::Vocals + static_cast<int>(subject.hints.finds.front().part)).setOnes();
        cue.teaching.setOnes();
    }
}

} // namespace unbraid
