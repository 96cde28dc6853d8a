#include "core/project/stem_notes.h"

#include "core/base/notes.h"
#include "core/hints/insist.h"
#include "core/hints/score_edits.h"
#include "core/project/render.h"
#include "core/separate/transcribe.h"

#include <algorithm>

namespace unbraid {
namespace {

double middleOf(const Note& note) {
    return (note.begin + note.end) / 2;
}

/// A line may run on under a stroke that has taken its sound away.
std::vector<Note> notesFollowed(const Fit& fit, StemId stem) {
    const auto followed = std::ranges::find(fit.lines, stem, &FollowedLine::stem);
    std::vector<Note> notes = followed == fit.lines.end() ? std::vector<Note>() : notesOfLine(followed->line);
    std::erase_if(notes, [&](const Note& note) {
        return correctionsAgainst(fit.recipe.hints, stem, std::array{middleOf(note)}, std::array{hertzOfNote(note.key)})
                   .sum() >= 0.5F;
    });
    return notes;
}

/// Adds the notes that the stem's own strokes have found where `written` has none.
void addPainted(std::vector<Note>& written, const Fit& fit, StemId stem) {
    for (const Note& note : notesFollowed(fit, stem)) {
        const auto holds = [middle = middleOf(note)](TimeRange when) {
            return when.begin <= middle && middle <= when.end;
        };
        const auto painted = [&](const Stroke& stroke) {
            return stroke.stem == stem && stroke.tool != PaintTool::Eraser && !stroke.points.empty() &&
                   holds(stroke.when());
        };
        if (std::ranges::any_of(fit.recipe.hints.paint, painted) &&
            std::ranges::none_of(written, [&](const Note& known) { return holds({known.begin, known.end}); })) {
            written.push_back(note);
        }
    }
    std::ranges::stable_sort(written, {}, &Note::begin);
}

} // namespace

std::vector<Note> notesOfStem(const Project& project, StemId stem, const Task& task) {
    const Split* split = project.parentOf(stem);
    if (split && split->fit) {
        const Fit& fit = *split->fit;
        std::vector<Note> written;
        bool drums = std::ranges::count(split->recipe.hints.finds, Find{stem, Part::Drums}) > 0;
        bool scored = false;
        for (const ScorePart& part : asCorrected(fit.scores, fit.recipe.hints.paint)) {
            if (part.stem == stem && stem != split->recipe.rest()) {
                drums = drums || part.drums;
                scored = scored || !part.drums;
                written.insert(written.end(), part.drums ? part.notes.end() : part.notes.begin(), part.notes.end());
            }
        }
        if (scored) {
            addPainted(written, fit, stem);
        }
        if (drums || scored) {
            return written;
        }
        if (std::ranges::count(fit.lines, stem, &FollowedLine::stem) > 0 && split->recipe.hints.starts.empty()) {
            return notesFollowed(fit, stem);
        }
    }
    return transcribe(renderStem(project, stem, project.audio().range()), project.audio(), task);
}

} // namespace unbraid
