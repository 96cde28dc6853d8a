#pragma once

#include "core/dsp/stft.h"

namespace unbraid {

struct Recurrence {
    double centre = 0;  ///< A sample, with a fraction.
    float likeness = 0; ///< 1 for the same waveform.
};

/// Up to `count` peaks above 0 among the first `length` of a longer `likeness`, the highest first. Each is the best of
/// a bucket of samples, and two buckets lie between any two.
std::vector<Recurrence> summitsOf(const Vector& likeness, Samples length, Index count, Index bucketSize);

/// Finds where a stretch of a signal comes again, wave for wave. Any number of threads may use it at once.
class Recurrences {
public:
    /// Stretches are compared under a Hann window of that length.
    Recurrences(Vector signal, int window);

    /// Up to `count` places that are apart from `centre` and from each other, the most alike first. Their likeness is
    /// 2 a·b / (a·a + b·b), so they must also have the same level.
    std::vector<Recurrence> of(Samples centre, Index count) const;

    /// Likewise for a stretch of an `other` signal, at any level and polarity: the likeness is |a·b| / √(a·a b·b).
    std::vector<Recurrence> like(const Vector& other, Samples centre, Index count) const;

private:
    /// The stretch under the window, and its energy.
    std::pair<Vector, float> patternAt(const Vector& signal, Samples centre) const;
    /// For each sample, the product of `pattern` with the stretch around it.
    Vector correlate(const Spectra& blocks, const Vector& pattern) const;

    Vector signal_;
    Vector window_;
    Spectra blocks_;
    Vector energies_; ///< Of the stretch around each sample.
};

} // namespace unbraid
