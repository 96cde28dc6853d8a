#include "core/hints/reading.h"

namespace unbraid {

learned::Cue readHints(const Subject& subject, const Task& task) {
    learned::Cue cue(subject.hearing.frames());
    for (HintReader* read : {readFinds, readExamples, readScores, readGuides, readPaint, readStarts}) {
        task.check();
        read(subject, cue, task.silent());
    }
    return cue;
}

std::optional<learned::Likeness::Role> Subject::givenRole() const {
    using enum learned::Likeness::Role;
    if (hints.starts.empty() && !named()) {
        return std::nullopt;
    }
    const bool sung = !hints.finds.empty() && hints.finds.front().part == Part::Vocals;
    return sung && hints.starts.empty() ? OnlySinger : Unfollowed;
}

} // namespace unbraid
