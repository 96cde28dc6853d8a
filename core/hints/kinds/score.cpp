// A track of a score gives all its stem's notes, but for those that paint takes away. A drum track names the drums.
#include "core/hints/reading.h"
#include "core/hints/score_edits.h"

#include <algorithm>

namespace unbraid {
namespace {

void writeNote(const Note& note, const Objections& objections, const learned::Hearing& hearing, learned::Cue& cue) {
    const auto frameAt = [&](double seconds) {
        return static_cast<Index>(std::clamp<double>(std::ceil(hearing.frameAt(seconds)), 0, hearing.frames()));
    };
    const Index first = frameAt(note.begin);
    std::vector<double> seconds(std::max<Index>(frameAt(note.end) - first, 0));
    if (seconds.empty()) {
        return;
    }
    std::ranges::generate(seconds, [&, frame = first]() mutable { return hearing.secondsAt(frame++); });
    const std::vector<bool> taken = objections.take(note.key, seconds);
    for (Index n = 0; n < std::ssize(seconds); ++n) {
        if (!taken[n]) {
            cue.addNote(first + n, note.key);
        }
    }
}

} // namespace

void readScores(const Subject& subject, learned::Cue& cue, const Task& task) {
    using learned::Cue;
    for (const ScorePart& part : subject.hints.scores) {
        task.check();
        cue.teaching.setOnes();
        if (part.drums) {
            cue.said.row(Cue::Drums).setOnes();
            continue;
        }
        cue.said.row(Cue::NotesKnown).setOnes();
        cue.said.row(Cue::NotesExact).setOnes();
        const Objections objections(subject.stem, subject.hints.paint);
        for (const Note& note : part.notes) {
            writeNote(note, objections, subject.hearing, cue);
        }
    }
}

} // namespace unbraid
