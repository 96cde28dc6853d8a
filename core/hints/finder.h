// From hints to each stem's share of the song.
#pragma once

#include "core/dsp/pitch_line.h"
#include "core/hints/reading.h"

namespace unbraid {

/// What the network finds of one stem. The matrices have a row a band and a column a frame of the Hearing.
struct Finding {
    Matrix share;   ///< Empty if nothing points at the stem. Those of all stems add up to at most 1.
    Matrix start;   ///< Likewise, the share that its start had, if it has one.
    PitchLine line; ///< From the Hearing's first frame on. Empty unless the stem plays one note at a time.
    Matrix written; ///< A row a pitch: the notes of a score or of chords. Empty if it has none.
    std::vector<GuideMatch> matches;
};

/// A finding for each of the subject's stems. That of the rest has only its `written` notes.
/// With `melodic`, each is taken to play one note at a time.
std::vector<Finding> findStems(const Hints& hints, const Subject& subject, bool melodic, const Task& task);

} // namespace unbraid
