// A start gives a rough share. It is read last, since it gives way where it missed what other hints point at.
#include "core/hints/reading.h"
#include "core/learned/features.h"
#include "core/learned/runs.h"

namespace unbraid {
namespace {

// As in training/users/user.py.
constexpr float kMissed = 0.01F; // The mean share of the bands up to 2 kHz, in a frame where the start has nothing.
constexpr Index kLowBands = 192;
constexpr Index kAroundFrames = 8; // Over which that is averaged, and by which a note or a stroke is widened.

/// 0 where the start has nothing though a note or paint says that the stem sounds, and 1 elsewhere.
Eigen::RowVectorXf whereKnown(const learned::Cue& cue) {
    const Index frames = cue.rough.cols();
    const Eigen::RowVectorXf shares = cue.rough.topRows(kLowBands).colwise().mean();
    Eigen::RowVectorXf pointed = Eigen::RowVectorXf::Zero(frames);
    for (const Matrix* marks : {&cue.notes, &cue.paintFor}) {
        if (marks->size() > 0) {
            pointed = pointed.cwiseMax(marks->colwise().maxCoeff());
        }
    }
    Eigen::RowVectorXf known(frames);
    for (Index frame = 0; frame < frames; ++frame) {
        const auto [first, count] = learned::withMargins({frame, 1}, kAroundFrames, frames);
        known[frame] =
            shares.segment(first, count).mean() < kMissed && pointed.segment(first, count).maxCoeff() > 0.5F ? 0 : 1;
    }
    return known;
}

} // namespace

void readStarts(const Subject& subject, learned::Cue& cue, const Task& task) {
    const Run frames{std::lround(subject.hearing.secondsAt(0) / learned::kFrameSeconds), subject.hearing.frames()};
    for (const Clip& start : subject.hints.starts) {
        const Matrix share = learned::shareOf(*start.audio, subject.song, frames, task);
        cue.rough = cue.rough.size() > 0 ? Matrix(cue.rough + share) : share;
    }
    if (cue.rough.size() > 0) {
        cue.rough = cue.rough.cwiseMax(0).cwiseMin(1);
        cue.said.row(learned::Cue::RoughKnown) = whereKnown(cue);
        cue.teaching.setOnes();
    }
}

} // namespace unbraid
