#include "core/learned/follow.h"

#include "core/base/notes.h"
#include "core/learned/melody.h"
#include "core/learned/runs.h"

namespace unbraid::learned {
namespace {

constexpr PathCosts kFirmCosts{.step = 0.03F, .leap = 0.6F, .toggle = 0.1F};
constexpr float kLeastFollowed = 0.08F;
constexpr float kKeptOfGiven = 0.5F; // However unlike the stem a note sounds that the user gave.
constexpr float kSureWeight = 2;     // Of the pitches around the line, as a mean over
constexpr Index kJudgedSteps = 10;   // so many half-frames on each side.
constexpr float kKeptUnsure = 0.5F;  // Of the first guess. The stem may be resting, so more is left to the rest.

Cue withLine(Cue cue, const PitchLine& line) {
    cue.notes.conservativeResizeLike(Matrix::Zero(kPitches, cue.said.cols()));
    for (Index frame = 0; frame < cue.said.cols(); ++frame) {
        const bool resting = cue.said(Cue::NotesKnown, frame) > 0 && cue.notes.col(frame).isZero();
        if (const float hertz = line.hertz[frame / 2]; hertz > 0 && !resting && cue.said(Cue::NotesExact, frame) == 0) {
            cue.notes.col(frame).setZero();
            cue.addNote(frame, noteOfHertz(hertz));
        }
    }
    cue.said.row(Cue::NotesExact) = cue.said.row(Cue::NotesKnown);
    return cue;
}

} // namespace

Reply follow(const Heard& heard, const Cue& cue) {
    const auto given = cue.said.row(Cue::NotesKnown);
    Reply guess = answer(heard, cue);
    if (cue.said.row(Cue::NotesExact).minCoeff() > 0) {
        return guess;
    }
    const Vector kept = kKeptOfGiven * given(Eigen::seqN(0, guess.notes.cols(), 2));
    const Matrix likely = cue.timbre.likeness.weighed(heard, guess.notes).cwiseMax(guess.notes * kept.asDiagonal());
    const PitchLine line = likeliestLine(likely, kFirmCosts, kLeastFollowed);
    Reply reply = answer(heard, withLine(cue, line));

    const Vector along = weightsAlong(likely.cwiseSqrt(), line).row(0);
    for (Index frame = 0; frame < given.size(); ++frame) {
        const auto [first, count] = withMargins({frame / 2, 1}, kJudgedSteps, along.size());
        const float sure = std::clamp(along.segment(first, count).mean() / kSureWeight, given[frame], 1.0F);
        reply.share.col(frame) = sure * reply.share.col(frame) + (1 - sure) * kKeptUnsure * guess.share.col(frame);
    }
    return reply;
}

} // namespace unbraid::learned
