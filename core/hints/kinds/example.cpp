// An example lends its timbre.
#include "core/hints/reading.h"
#include "core/learned/consult.h"

namespace unbraid {

void readExamples(const Hints& hints, StemId stem, const Subject& /*subject*/, Reading& reading, const Task& task) {
    for (const Clip& example : hints.examples) {
        if (example.stem == stem) {
            reading.cue.timbre.add(learned::timbreOfSolo(*example.audio, task));
            reading.cue.said.row(learned::Cue::TimbreLent).setOnes();
        }
    }
}

} // namespace unbraid
