// An example lends its timbre and its spectra. One of drums is mostly of another kit, so it names the drums instead of
// lending spectra.
#include "core/hints/reading.h"
#include "core/learned/consult.h"

namespace unbraid {

void studyExamples(const Hints& own, const Audio& song, Studies& studies, const Task& task) {
    for (const Clip& example : own.examples) {
        const learned::Solo solo = learned::listenToSolo(*example.audio, song, task.silent());
        studies.lent.add(solo.timbre);
        studies.spectraLent = studies.spectraLent || !solo.drums;
    }
}

void readExamples(const Subject& subject, learned::Cue& cue, const Task& /*task*/) {
    if (!subject.hints.examples.empty()) {
        cue.timbre.add(subject.studies.lent);
        cue.said.row(learned::Cue::TimbreLent).setOnes();
        if (subject.named() && subject.hints.finds.empty()) {
            cue.said.row(learned::Cue::Drums).setOnes();
            cue.teaching.setOnes();
        }
    }
}

} // namespace unbraid
