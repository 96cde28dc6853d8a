// One line through the notes of a Reply.
#pragma once

#include "core/dsp/pitch_line.h"
#include "core/dsp/viterbi.h"

namespace unbraid::learned {

/// From pitches by half the frames of how likely each note is. One under `leastLikely` is a rest.
PitchLine likeliestLine(const Matrix& notes, const PathCosts& costs = {.step = 0.01F, .leap = 0.2F, .toggle = 0.1F},
                        float leastLikely = 0.15F);

/// For each of their frames, the weight of the notes that lie on the line, and below it that of all the notes.
Matrix weightsAlong(const Matrix& notes, const PitchLine& line);

/// Whether a part plays one note at a time, by the sums of those weights.
inline bool isOneLine(const Eigen::Vector2f& weights) {
    constexpr float kMost = 0.75F;
    return weights[0] > kMost * weights[1];
}

} // namespace unbraid::learned
