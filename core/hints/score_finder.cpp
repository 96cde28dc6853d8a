#include "core/hints/score_finder.h"

#include "core/hints/song_maps.h"

#include <algorithm>

namespace unbraid {

ScoreMatch layScore(std::vector<ScorePart> parts, const learned::Hearing& hearing, const Task& task) {
    std::vector<Note> pitched;
    for (const ScorePart& part : parts) {
        if (!part.drums) {
            std::ranges::copy(part.notes, std::back_inserter(pitched));
        }
    }
    const auto [song, tuning] = performanceOf(hearing, task.part(0, 0.3));
    align::ScorePath path = align::followScore(pitched, song, task);
    // A score of one line, such as the tune, is lost among all the song's notes.
    if (!path.found) {
        for (const align::Performance& part : partsPerformed(hearing, tuning, task.part(0.3, 1))) {
            path = align::followScore(pitched, part, task);
            if (path.found) {
                break;
            }
        }
    }
    if (!path.found) {
        return {parts.front().name};
    }
    for (ScorePart& part : parts) {
        part.notes = align::alongPath(part.notes, path);
        for (Note& note : part.notes) {
            note = {hearing.secondsAt(0) + note.begin, hearing.secondsAt(0) + note.end,
                    static_cast<float>(note.key + (part.drums ? -path.semitones : tuning))};
        }
    }
    const QString name = parts.front().name;
    return {name, true, path.semitones + tuning, std::move(parts)};
}

} // namespace unbraid
