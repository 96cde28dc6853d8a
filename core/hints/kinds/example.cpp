// An example lends its timbre.
#include "core/hints/reading.h"
#include "core/learned/consult.h"

namespace unbraid {

void studyExamples(const Hints& own, Studies& studies, const Task& task) {
    for (const Clip& example : own.examples) {
        studies.lent.add(learned::timbreOfSolo(*example.audio, task.silent()));
    }
}

void readExamples(const Subject& subject, learned::Cue& cue, const Task& /*task*/) {
    if (!subject.hints.examples.empty()) {
        cue.timbre.add(subject.studies.lent);
        cue.said.row(learned::Cue::TimbreLent).setOnes();
    }
}

} // namespace unbraid
