// An example lends its timbre and its spectra. One of drums names the drums instead, and lends its strokes.
#include "core/hints/reading.h"
#include "core/learned/consult.h"

namespace unbraid {

void studyExamples(const Hints& own, const Audio& song, Studies& studies, const Task& task) {
    for (const Clip& example : own.examples) {
        if (const auto timbre = learned::timbreOfSolo(*example.audio, song, task.silent())) {
            studies.lent.add(*timbre);
            studies.lentPower = std::max(studies.lentPower, learned::powerBeside(*example.audio, song));
        } else {
            studies.kits.push_back(example.audio);
        }
    }
}

void readExamples(const Subject& subject, learned::Cue& cue, const Task& /*task*/) {
    if (subject.hints.examples.empty()) {
        return;
    }
    if (subject.studies.lent.known()) {
        cue.timbre.add(subject.studies.lent);
        cue.said.row(learned::Cue::TimbreLent).setOnes();
    } else if (subject.hints.finds.empty()) {
        cue.said.row(learned::Cue::Drums).setOnes();
        cue.teaching.setOnes();
    }
}

} // namespace unbraid
