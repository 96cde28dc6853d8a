#include "core/hints/reading.h"

namespace unbraid {

Reading readHints(const Hints& hints, StemId stem, const Subject& subject, const Task& task) {
    Reading reading{learned::Cue(subject.hearing.frames())};
    for (HintReader* read : {readFinds, readExamples, readScores, readGuides, readPaint, readStarts}) {
        read(hints, stem, subject, reading, task.part(0, 0));
    }
    task.report(1);
    return reading;
}

} // namespace unbraid
