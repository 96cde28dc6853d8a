// A track of a score gives all its stem's notes, but for those that paint takes away. A drum track names the drums.
#include "core/hints/reading.h"
#include "core/hints/score_edits.h"

#include <algorithm>

namespace unbraid {
namespace {

void writeNotes(std::span<const Note> notes, const learned::Hearing& hearing, learned::Cue& cue) {
    const auto frameAt = [&](double seconds) {
        return static_cast<Index>(std::clamp<double>(std::ceil(hearing.frameAt(seconds)), 0, hearing.frames()));
    };
    for (const Note& note : notes) {
        for (Index frame = frameAt(note.begin); frame < frameAt(note.end); ++frame) {
            cue.addNote(frame, note.key);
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
        const TimeRange heard{subject.hearing.secondsAt(0), subject.hearing.secondsAt(subject.hearing.frames())};
        writeNotes(cutByPaint(part, subject.hints.paint, heard).left, subject.hearing, cue);
    }
}

} // namespace unbraid
