// A track of a score gives all its stem's notes, but for those that paint takes away. A drum track names the drums.
#include "core/base/notes.h"
#include "core/hints/paint_raster.h"
#include "core/hints/reading.h"

#include <algorithm>

namespace unbraid {
namespace {

/// The paint that takes notes from `stem`, as brush strokes of the stem 0, and its own paint as those of the stem 1.
std::vector<Stroke> objectionsTo(StemId stem, std::vector<Stroke> paint) {
    for (Stroke& stroke : paint) {
        stroke.stem = stroke.stem == stem && stroke.tool != PaintTool::Eraser ? 1 : 0;
        if (stroke.tool == PaintTool::Harmonic) { // Its overtones may well cross a note that is right.
            stroke.size = {0.05, 1.0 / 12};
        }
        stroke.tool =
            stroke.tool == PaintTool::Eraser || stroke.tool == PaintTool::Harmonic ? PaintTool::Brush : stroke.tool;
    }
    return paint;
}

void writeNote(const Note& note, std::span<const Stroke> objections, const learned::Hearing& hearing,
               learned::Cue& cue) {
    const auto frameAt = [&](double seconds) {
        return static_cast<Index>(std::clamp<double>(std::ceil(hearing.frameAt(seconds)), 0, hearing.frames()));
    };
    const Index first = frameAt(note.begin);
    std::vector<double> seconds(std::max<Index>(frameAt(note.end) - first, 0));
    if (seconds.empty()) {
        return;
    }
    std::ranges::generate(seconds, [&, frame = first]() mutable { return hearing.secondsAt(frame++); });
    const double hertz = hertzOfNote(note.key);
    const Matrix taken = rasterizePaint(objections, std::array<StemId, 1>{0}, seconds, {&hertz, 1})[0];
    for (Index n = 0; n < std::ssize(seconds); ++n) {
        if (taken.size() == 0 || taken(0, n) < 0.5F) {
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
        const std::vector<Stroke> objections = objectionsTo(subject.stem, subject.hints.paint);
        for (const Note& note : part.notes) {
            writeNote(note, objections, subject.hearing, cue);
        }
    }
}

} // namespace unbraid
