// An example lends its timbre, and its spectra unless it is of drums, which are mostly another kit than the song's.
#include "core/hints/reading.h"
#include "core/learned/consult.h"

namespace unbraid {

void studyExamples(const Hints& own, Studies& studies, const Task& task) {
    for (const Clip& example : own.examples) {
        const learned::Solo solo = learned::listenToSolo(*example.audio, task.silent());
        studies.lent.add(solo.timbre);
        studies.spectraLent = studies.spectraLent || !solo.drums;
    }
}

void readExamples(const Subject& subject, learned::Cue& cue, const Task& /*task*/) {
    if (!subject.hints.examples.empty()) {
        cue.timbre.add(subject.studies.lent);
        cue.said.row(learned::Cue::TimbreLent).setOnes();
    }
}

} // namespace unbraid
