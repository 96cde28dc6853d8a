#include "core/learned/melody.h"

#include "core/base/notes.h"
#include "core/learned/scales.h"

namespace unbraid::learned {
namespace {

/// The pitches within a semitone.
Run pitchesNear(Index pitch) {
    const Index first = std::clamp<Index>(pitch - kStepsPerKey, 0, kPitches - 1);
    return {first, std::min(pitch + kStepsPerKey + 1, kPitches) - first};
}

} // namespace

PitchLine likeliestLine(const Matrix& notes, const PathCosts& costs, float leastLikely) {
    const std::vector<int> path = bestPath(notes, costs, Vector::Constant(notes.cols(), leastLikely));
    PitchLine line{2 * kFrameSeconds, std::vector<float>(path.size())};
    for (Index frame = 0; frame < notes.cols(); ++frame) {
        if (path[frame] != kResting) {
            const Run near = pitchesNear(path[frame]);
            const Eigen::ArrayXf weights = notes.col(frame).segment(near.first, near.count).array().square() + 1e-12F;
            const float pitch =
                (weights * Eigen::ArrayXf::LinSpaced(near.count, near.first, near.end() - 1)).sum() / weights.sum();
            line.hertz[frame] = hertzOfNote(keyOfPitch(pitch));
        }
    }
    return line;
}

Matrix weightsAlong(const Matrix& notes, const PitchLine& line) {
    Matrix weights = Matrix::Zero(2, notes.cols());
    weights.row(1) = notes.colwise().squaredNorm();
    for (Index frame = 0; frame < notes.cols(); ++frame) {
        if (const float hertz = line.hertz[frame]; hertz > 0) {
            const Run near = pitchesNear(std::lround((noteOfHertz(hertz) - keyOfPitch(0)) * kStepsPerKey));
            weights(0, frame) = notes.col(frame).segment(near.first, near.count).squaredNorm();
        }
    }
    return weights;
}

} // namespace unbraid::learned
