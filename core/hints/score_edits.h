// What paint does to the notes of a score that has been laid on the song.
#pragma once

#include "core/hints/hints.h"

namespace unbraid {

/// The strokes that take notes from one stem: other stems' paint, and the eraser.
class Objections {
public:
    Objections(StemId stem, std::vector<Stroke> paint);

    /// For each of `seconds`, which must rise, whether the key is taken then.
    std::vector<bool> take(float key, std::span<const double> seconds) const;

    /// What is left of the notes. One that is cut keeps only the pieces that are long enough to be notes.
    std::vector<Note> leaveOf(std::span<const Note> notes) const;

private:
    std::vector<Stroke> strokes_;
};

/// A note that lies mostly under a small stroke of another part's stem goes to that part.
std::vector<ScorePart> withNotesHandedOver(std::vector<ScorePart> parts, std::span<const Stroke> paint);

/// The parts of all the scores, with only the notes that paint leaves or gives to each.
std::vector<ScorePart> asCorrected(std::span<const ScoreMatch> scores, const std::vector<Stroke>& paint);

} // namespace unbraid
