// What paint does to the notes of a score that has been laid on the song.
#pragma once

#include "core/hints/hints.h"
#include "core/math/matrix.h"

namespace unbraid {

/// A part's notes, divided by other stems' paint and the eraser.
struct CutNotes {
    std::vector<Note> left;
    std::vector<Note> taken; ///< With the stubs beside a stroke that are too short to be notes.
};

/// Of the notes that sound during `when`.
CutNotes cutByPaint(const ScorePart& part, std::span<const Stroke> paint, TimeRange when);

/// 1 at those of `seconds`, which must rise, where paint has taken the stem's last note and no hint gives it another.
Vector silencedByPaint(const Hints& hints, StemId stem, std::span<const double> seconds);

/// A note that lies mostly under a small stroke of another part's stem goes to that part.
std::vector<ScorePart> withNotesHandedOver(std::vector<ScorePart> parts, std::span<const Stroke> paint);

/// The parts of all the scores, with only the notes that paint leaves or gives to each.
std::vector<ScorePart> asCorrected(std::span<const ScoreMatch> scores, const std::vector<Stroke>& paint);

} // namespace unbraid
