#pragma once

#include <complex>
#include <numbers>

namespace unbraid {

/// How far some notes lie from those of A = 440 Hz: the circular mean of their fractions.
class Tuning {
public:
    void add(double note, double weight = 1) { sum_ += std::polar(weight, kTurn * note); }

    /// In semitones, from -0.5 to 0.5.
    double sharpness() const { return std::arg(sum_) / kTurn; }

private:
    static constexpr double kTurn = 2 * std::numbers::pi;
    std::complex<double> sum_;
};

} // namespace unbraid
