#include "core/project/stem_notes.h"

#include "core/project/render.h"
#include "core/separate/transcribe.h"

#include <algorithm>

namespace unbraid {

std::vector<Note> notesOfStem(const Project& project, StemId stem, const Task& task) {
    const Split* split = project.parentOf(stem);
    if (split && split->fit) {
        std::vector<Note> written;
        bool drums = std::ranges::count(split->recipe.hints.finds, Find{stem, Part::Drums}) > 0;
        for (const ScoreMatch& score : split->fit->scores) {
            for (const ScorePart& part : score.parts) {
                if (part.stem == stem && stem != split->recipe.rest()) {
                    drums = drums || part.drums;
                    written.insert(written.end(), part.drums ? part.notes.end() : part.notes.begin(), part.notes.end());
                }
            }
        }
        // Paint may have corrected the score.
        if (drums || (!written.empty() && split->recipe.hints.paint.empty())) {
            return written;
        }
        if (const auto followed = std::ranges::find(split->fit->lines, stem, &FollowedLine::stem);
            followed != split->fit->lines.end() && split->recipe.hints.starts.empty()) {
            return notesOfLine(followed->line);
        }
    }
    return transcribe(renderStem(project, stem, project.audio().range()), project.audio(), task);
}

} // namespace unbraid
