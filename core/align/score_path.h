// Where each note of a score is played in a recording.
#pragma once

#include "core/align/note.h"
#include "core/base/task.h"
#include "core/math/matrix.h"

#include <vector>

namespace unbraid::align {

/// How likely each key is in each frame of a recording.
struct Performance {
    Matrix keys; ///< A row a semitone.
    int lowestKey = 0;
    double step = 0;
};

struct ScorePath {
    bool found = false; ///< Whether the recording is of this score.
    int semitones = 0;  ///< To add to the score's keys.
    double step = 0;
    /// For each frame of the recording, the moment of the score in seconds. It is negative where the recording has
    /// something else.
    std::vector<double> moments;
};

/// Follows the recording through the score at from a third to three times its tempo, in any key, with pauses, and with
/// leaps where it begins late, or skips or repeats a part.
ScorePath followScore(std::span<const Note> notes, const Performance& recording, const Task& task = {});

/// The notes as they are played: in the recording's time and key, each as often as the path crosses it.
std::vector<Note> alongPath(std::span<const Note> notes, const ScorePath& path);

} // namespace unbraid::align
