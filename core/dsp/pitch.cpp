// Scores each pitch by the correlation of the root spectrum with a cosine that peaks at its first and prime overtones,
// after Camacho's SWIPE′. Unlike a plain sum of overtones, that gives little to the octaves around the true pitch, and
// its size says how pitched a frame is at any level.
#include "core/dsp/pitch.h"

#include "core/dsp/salience.h"
#include "core/dsp/viterbi.h"
#include "core/math/gemm.h"

#include <numbers>

namespace unbraid {
namespace {

constexpr double kLowestSung = 50;
constexpr double kHighestHeard = 4500;
constexpr float kLeastPitched = 0.22F;   // A frame whose strength is lower is a rest.
constexpr float kQuietDecibels = 22;     // Below the loud frames. Beyond this a rest grows likelier,
constexpr float kRestPerDecibel = 0.04F; // by this much.

bool firstOrPrime(int n) {
    for (int divisor = 2; divisor * divisor <= n; ++divisor) {
        if (n % divisor == 0) {
            return false;
        }
    }
    return n >= 1;
}

/// A row a pitch. `density` is the weight of each row of the grid, which gives every octave a like say.
Matrix primeCosines(const Grid& grid, const Vector& density) {
    Matrix cosines = Matrix::Zero(pitches::kCount, density.size());
    for (Index pitch = std::ceil(pitches::index(kLowestSung)); pitch < pitches::kCount; ++pitch) {
        const double fundamental = pitches::hertz(pitch);
        for (Index row = 1; row < density.size(); ++row) {
            const double multiple = grid.hertz(row) / fundamental;
            const int below = static_cast<int>(multiple);
            const double wave = std::cos(2 * std::numbers::pi * multiple);
            const double weight = wave > 0 ? firstOrPrime(static_cast<int>(std::lround(multiple)))
                                           : 0.5 * (firstOrPrime(below) + firstOrPrime(below + 1));
            cosines(pitch, row) = weight * wave * density(row) / std::sqrt(grid.hertz(row));
        }
        cosines.row(pitch) /= std::max(cosines.row(pitch).cwiseMax(0).norm(), 1e-9F);
    }
    return cosines;
}

} // namespace

PitchLine trackPitch(const Audio& solo, const Task& task) {
    const Grid grid = Grid::pooled(solo.rate(), solo.length(), StftShape::usual(solo.rate()));
    return trackPitch(spectrogram(solo, grid, 1, task), grid);
}

PitchLine trackPitch(const Matrix& magnitudes, const Grid& grid) {
    Vector density(grid.rowAt(kHighestHeard) + 1);
    for (Index row = 0; row < density.size(); ++row) {
        density(row) = std::sqrt((grid.edges[row + 1] - grid.edges[row]) / (grid.hertz(row) + 230));
    }
    Matrix roots = magnitudes.topRows(density.size()).cwiseSqrt().array().colwise() * density.array();
    roots.array().rowwise() /= roots.colwise().norm().array().max(1e-20F).eval();
    const Matrix strength = product(primeCosines(grid, density), roots);

    // A frame is a rest if it is unpitched, or far quieter than the singing.
    const Vector levels = magnitudes.topRows(density.size()).colwise().norm();
    const float loud = std::max(quantile({levels.begin(), levels.end()}, 0.98), 1e-7F);
    const Eigen::ArrayXf decibelsDown = -20 * (levels.array() / loud).max(1e-6F).log10();
    const Vector restScores = kLeastPitched + kRestPerDecibel * (decibelsDown - kQuietDecibels).max(0);
    const float frames = 0.023 / grid.frameSeconds();
    const PathCosts costs{.step = 0.01F * frames, .leap = 0.6F * frames, .toggle = 0.35F * frames};
    return lineOfPath(bestPath(strength, costs, restScores), strength, grid.frameSeconds());
}

} // namespace unbraid
