// From hints to what they say of each stem, before any factorization.
#pragma once

#include "core/separate/interim/follow.h"
#include "core/separate/interim/painted.h"

namespace unbraid::interim {

struct Belief {
    StemId stem = 0;
    Family family = Family::Other;
    /// The share of each cell that is likely its. If empty, it competes with the rest for its family's share.
    Matrix claim;
    Matrix reach;            ///< Without a claim: the part of that share that it competes for. Empty if all.
    Matrix stake;            ///< The part of its reach that it starts with. Empty if none.
    float chordal = 0;       ///< From 0 to 1, how likely its line is only one voice of its chords.
    PitchLine line;          ///< Empty unless it plays one note at a time.
    Eigen::RowVectorXf beat; ///< From 0 to 1, how much it sounds in each frame. Empty if nothing says.
    std::vector<GuideMatch> matches;
};

/// Reads all hints for one stem, apart from a start. With `melodic`, it is taken to play one note at a time.
Belief readHints(const Scene& scene, StemId stem, const Painted& painted, bool melodic, const Task& task);

/// Lays a stem's takes on the song. Pitched ones fill in `cues`, and the others `belief.beat`.
void readGuides(const Scene& scene, const Matrix& weights, Belief& belief, Cues& cues, const Task& task);

} // namespace unbraid::interim
