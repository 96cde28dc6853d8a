#pragma once

#include "core/learned/listen.h"

#include <array>

namespace unbraid::learned {

/// What tells a stem's notes from the others' in one song: Fisher's discriminant, on what Listen heard at a note and on
/// the levels of its overtones. The network has a stem's range and family from a phrase; this has the very instrument.
class Likeness {
public:
    Likeness();

    /// `notes` are the stem's, pitches by half the frames, and `counted` has a weight a frame.
    void add(const Heard& heard, const Matrix& notes, const Vector& counted);
    void add(const Likeness& other);

    /// What the stem was in all that was added. The only bass needs no following.
    enum class Role { Unfollowed, OnlySinger, Line, Chords };
    Role role() const;

    /// The guess at the stem's `notes`, with more weight on those that sound like it, and less on the others.
    Matrix weighed(const Heard& heard, const Matrix& notes) const;

private:
    /// Weighted sums of x xᵀ, for the stem's notes and for the others. A note's x ends in a 1.
    std::array<Matrix, 2> moments_;
    Eigen::Vector2f lineWeights_ = Eigen::Vector2f::Zero(); ///< See weightsAlong.
    /// How much of each side's weight, a column each, is on notes of the vocals and of the bass.
    Eigen::Array22f named_ = Eigen::Array22f::Zero();
};

} // namespace unbraid::learned
