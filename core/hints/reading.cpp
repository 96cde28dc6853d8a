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

} // namespace unbraid
