// A start gives a rough share.
#include "core/hints/reading.h"
#include "core/learned/features.h"

namespace unbraid {

void readStarts(const Hints& hints, StemId stem, const Subject& subject, Reading& reading, const Task& task) {
    learned::Cue& cue = reading.cue;
    for (const Clip& start : hints.starts) {
        if (start.stem == stem) {
            const Matrix share = learned::shareOf(*start.audio, subject.song, task);
            cue.rough = cue.rough.size() > 0 ? Matrix(cue.rough + share) : share;
        }
    }
    if (cue.rough.size() > 0) {
        cue.rough = cue.rough.cwiseMax(0).cwiseMin(1);
        cue.said.row(learned::Cue::RoughKnown).setOnes();
        cue.teaching.setOnes();
    }
}

} // namespace unbraid
