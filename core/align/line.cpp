#include "core/align/line.h"

#include "core/dsp/viterbi.h"

#include <algorithm>

namespace unbraid::align {
namespace {

constexpr int kLowestShift = -36;
constexpr int kHighestShift = 24;
constexpr float kKeyChangeHandicap = 0.8F; // On a near tie, a whole number of octaves wins.
constexpr double kDriftSeconds = 0.2;      // How far a singer may stray from their usual delay.
constexpr float kRestScore = 0.35F;        // What a rest of the guide scores, on the scale of the salience.
constexpr float kDriftCost = 0.1F;         // At the farthest drift.

/// The frames of the song that a line covers, and its pitch at each.
class LaidLine {
public:
    LaidLine(const PitchLine& sung, double start, const Grid& grid)
        : frames(framesUnder(start, std::ssize(sung.hertz), grid)), step_(grid.frameSeconds()), sung_(sung),
          start_(start) {}

    /// The index into the `pitches` that was sung `late` frames after `frame`, or a negative number.
    float pitch(Index frame, Index late) const {
        const float hertz = sung_.at((frame + late) * step_ - start_);
        return hertz > 0 ? std::max(0.0, pitches::index(hertz)) : -1;
    }

    Run frames;

private:
    double step_;
    const PitchLine& sung_;
    double start_;
};

/// The salience at a pitch, allowing for a singer who is a little sharp or flat.
float salienceNear(const Matrix& salience, Index frame, float pitch) {
    const Index reach = 2;
    const Index first = std::lround(pitch) - reach;
    const bool inside = first >= 0 && first + 2 * reach < salience.rows();
    return inside ? salience.col(frame).segment(first, 2 * reach + 1).maxCoeff() : 0;
}

/// A factor on a match's strength. It is 1 at all of a singer's usual delays, so that it does not move a broad peak.
float plausibilityOf(double delay) {
    constexpr double kUsualEarliest = -0.05;
    constexpr double kUsualLatest = 0.2;
    constexpr double kLossPerSecond = 0.8;
    return static_cast<float>(1 - kLossPerSecond * std::abs(delay - std::clamp(delay, kUsualEarliest, kUsualLatest)));
}

} // namespace

LineMatch matchLine(const PitchLine& sung, double start, const Matrix& salience, const Grid& grid) {
    const LaidLine line(sung, start, grid);
    const Index earliest = std::lround(kEarliestTake / grid.frameSeconds());
    const Index stride = std::max<Index>(1, line.frames.count / 3000);
    Matrix sums =
        Matrix::Zero(kHighestShift - kLowestShift + 1, std::lround(kLatestTake / grid.frameSeconds()) - earliest + 1);
    for (Index delay = 0; delay < sums.cols(); ++delay) {
        Index voiced = 0;
        for (Index frame = line.frames.first; frame < line.frames.end(); frame += stride) {
            if (const float pitch = line.pitch(frame, earliest + delay); pitch >= 0) {
                ++voiced;
                for (Index shift = 0; shift < sums.rows(); ++shift) {
                    sums(shift, delay) +=
                        salienceNear(salience, frame, pitch + (kLowestShift + shift) * pitches::kPerSemitone);
                }
            }
        }
        sums.col(delay) /= std::max<Index>(voiced, 1);
    }

    // Some registers are salient whatever is sung, so each key is measured against the keys beside it.
    const Vector byKey = sums.rowwise().mean();
    Matrix scores = sums;
    for (Index shift = 0; shift < sums.rows(); ++shift) {
        const Index first = std::max<Index>(shift - 3, 0);
        scores.row(shift).array() -= byKey.segment(first, std::min(shift + 4, sums.rows()) - first).mean();
        // A true match also fades as the timing is moved off, which a drone or a chord does not.
        scores.row(shift).array() += sums.row(shift).array() - byKey(shift);
    }
    const Matrix unbiased = scores;
    for (Index shift = 0; shift < sums.rows(); ++shift) {
        scores.row(shift) *= (kLowestShift + shift) % 12 == 0 ? 1 : kKeyChangeHandicap;
    }
    const auto secondsOf = [&](Index delay) { return (earliest + delay) * grid.frameSeconds(); };
    const Vector plausible = Vector::NullaryExpr(sums.cols(), [&](Index n) { return plausibilityOf(secondsOf(n)); });
    Index shift = 0;
    Index delay = 0;
    const float merit = Matrix(scores * plausible.asDiagonal()).maxCoeff(&shift, &delay);
    if (merit <= 0) {
        return {};
    }
    float rival = 0;
    for (Index other = 0; other < scores.rows(); ++other) {
        if (const Index interval = std::abs(other - shift) % 12; interval > 1 && interval < 11) {
            rival = std::max(rival, unbiased.row(other).maxCoeff());
        }
    }
    return {secondsOf(delay), static_cast<int>(kLowestShift + shift), scores(shift, delay),
            rival / unbiased(shift, delay), merit};
}

Run framesUnder(double start, Index frames, const Grid& grid) {
    const double first = std::round(start / grid.frameSeconds());
    const auto within = [&](double frame) { return static_cast<Index>(std::clamp<double>(frame, 0, grid.frames)); };
    return {within(first), within(first + frames) - within(first)};
}

Vector keysOnSong(const PitchLine& sung, double start, const LineMatch& match, const Matrix& salience,
                  const Grid& grid) {
    const LaidLine line(sung, start, grid);
    const Index reach = std::lround(kDriftSeconds / grid.frameSeconds());
    const Index earliest = std::lround(match.delay / grid.frameSeconds()) - reach;
    const float transposition = match.semitones * pitches::kPerSemitone;

    Matrix scores(2 * reach + 1, line.frames.count);
    for (Index i = 0; i < scores.cols(); ++i) {
        const Index frame = line.frames.first + i;
        for (Index delay = 0; delay < scores.rows(); ++delay) {
            const float pitch = line.pitch(frame, earliest + delay);
            const float drift = static_cast<float>(delay - reach) / std::max<Index>(reach, 1);
            scores(delay, i) = (pitch < 0 ? kRestScore : salienceNear(salience, frame, pitch + transposition)) -
                               kDriftCost * drift * drift;
        }
    }
    const std::vector<int> delays = bestPath(scores, {.step = 0.3F, .leap = 1000});
    Vector keys(scores.cols());
    for (Index i = 0; i < scores.cols(); ++i) {
        const float pitch = line.pitch(line.frames.first + i, earliest + delays[i]);
        keys[i] = pitch < 0 ? 0 : noteOfHertz(pitches::hertz(pitch + transposition));
    }
    return keys;
}

} // namespace unbraid::align
