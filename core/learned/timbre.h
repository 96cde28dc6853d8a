#pragma once

#include "core/learned/likeness.h"

#include <array>

namespace unbraid::learned {

/// What Listen heard where a stem sounds, and where it does not. See training/timbre.py.
class Timbre {
public:
    Timbre();

    bool known() const;

    /// `share` is bands by frames, `notes` pitches by half the frames, and `counted` has a weight a frame.
    void add(const Heard& heard, const Matrix& share, const Matrix& notes, const Vector& counted);
    void add(const Timbre& other);

    /// The forms that Answer takes: a column for each row of the middle map, and for each key. Zero if not known.
    Matrix byRow() const;
    Matrix byKey() const;

    /// Then the stem is found as if it had been named the vocals.
    bool isFaintSinger() const { return passedOver > 0; }

    Likeness likeness;    ///< Answer does not take it: see follow.h.
    float passedOver = 0; ///< The frames of lessons in which `passesOverSinger` held, less those of the others.

private:
    /// Weighted sums for the stem and for the rest, a column a row. The last value of a column is the weight.
    std::array<Matrix, 2> rows_;
    std::array<Matrix, 2> keys_;
};

} // namespace unbraid::learned
