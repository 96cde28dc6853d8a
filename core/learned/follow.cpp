#include "core/learned/follow.h"

#include "core/base/notes.h"
#include "core/learned/melody.h"
#include "core/learned/runs.h"
#include "core/math/gemm.h"
#include "core/math/widen.h"

#include <algorithm>

namespace unbraid::learned {
namespace {

constexpr PathCosts kFirmCosts{.step = 0.03F, .leap = 0.6F, .toggle = 0.1F};
constexpr float kLeastFollowed = 0.08F;
constexpr float kKeptOfGiven = 0.5F; // However unlike the stem a note sounds that the user gave.
constexpr float kSureWeight = 2;     // Of the pitches around the line, as a mean over
constexpr Index kJudgedSteps = 10;   // so many half-frames on each side.
constexpr float kKeptUnsure = 0.5F;  // Of the first guess. The stem may be resting, so more is left to the rest.
constexpr float kKeptOfGuess = 0.5F; // Where notes were given and it agrees with the path, as two answers err less.

/// From a column for every second frame to one for each.
Matrix byFrames(const Matrix& steps) {
    return steps.replicate(2, 1).reshaped(steps.rows(), 2 * steps.cols());
}

/// Pitches by half the frames: the given notes that last too long to be slips.
Matrix heldNotes(const Cue& cue) {
    constexpr Index kReach = 6; // Half-frames on each side, so 0.6 s in all.
    const auto steps = Eigen::seqN(0, cue.said.cols() / 2, 2);
    const Vector meant = 1 - cue.said.row(Cue::Chordal)(steps).array();
    const Matrix given = cue.notes(Eigen::all, steps) * meant.asDiagonal();
    const Matrix middles = -widened(-widened(given, 1).transpose(), kReach);
    return widened(middles, kReach).transpose().cwiseMin(given);
}

/// A held note is taken at its word, heard or not. It can be corrected only as far as people miss: by a tone or an
/// octave.
void heedHeldNotes(Matrix& likely, const Matrix& held) {
    constexpr Index kTone = 2 * kStepsPerKey;
    constexpr Index kOctave = 12 * kStepsPerKey;
    constexpr Index kShifted = kPitches - kOctave;
    constexpr float kLikelyUnheard = 0.2F;
    const Matrix close = widened(held, kTone);
    Matrix allowed = close;
    allowed.topRows(kShifted) = allowed.topRows(kShifted).cwiseMax(close.bottomRows(kShifted));
    allowed.bottomRows(kShifted) = allowed.bottomRows(kShifted).cwiseMax(close.topRows(kShifted));
    const Matrix barred = 2 * (held.colwise().maxCoeff().replicate(kPitches, 1) - allowed);
    likely = (likely.array() * (1 - barred.array())).max(kLikelyUnheard * held.array());
}

/// For each frame, from 0 to 1: how far a guess's notes lie off the line.
Vector dissentOf(const Matrix& notes, const PitchLine& line) {
    constexpr Index kReach = 2; // Half-frames.
    constexpr float kFaint = 0.1F;
    const Matrix weights = weightsAlong(notes, line);
    const Eigen::RowVectorXf all = meansAround(weights.row(1), kReach);
    const Eigen::RowVectorXf along = meansAround(weights.row(0), kReach);
    return byFrames((all - along).array() / (all.array() + kFaint)).transpose();
}

/// The path through a guess's notes that sounds most like the stem.
struct Trail {
    PitchLine line;
    Vector sure; ///< For each frame, from 0 to 1. It is 1 where notes were given.
};

Trail trailThrough(const Matrix& notes, const Heard& heard, const Cue& cue) {
    const auto given = cue.said.row(Cue::NotesKnown);
    const Vector kept = kKeptOfGiven * given(Eigen::seqN(0, notes.cols(), 2));
    Matrix likely = cue.timbre.likeness.weighed(heard, notes).cwiseMax(notes * kept.asDiagonal());
    if (cue.notes.size() > 0) {
        heedHeldNotes(likely, heldNotes(cue));
    }
    const PitchLine line = likeliestLine(likely, kFirmCosts, kLeastFollowed);
    const Vector along = meansAround(weightsAlong(likely.cwiseSqrt(), line).row(0), kJudgedSteps);
    return {line, (byFrames(along.transpose()) / kSureWeight).cwiseMin(1).cwiseMax(given).transpose()};
}

/// Puts the line in place of the cue's notes, but for its rests and the frames that have `kept` said of them.
Cue withLine(Cue cue, const PitchLine& line, Cue::Said kept) {
    cue.notes.conservativeResizeLike(Matrix::Zero(kPitches, cue.said.cols()));
    for (Index frame = 0; frame < cue.said.cols(); ++frame) {
        const bool resting =
            cue.said(Cue::NotesKnown, frame) + cue.said(Cue::Paused, frame) > 0 && cue.notes.col(frame).isZero();
        if (const float hertz = line.hertz[frame / 2]; hertz > 0 && !resting && cue.said(kept, frame) == 0) {
            cue.notes.col(frame).setZero();
            cue.addNote(frame, noteOfHertz(hertz));
        }
    }
    return cue;
}

/// Pitches by half the frames, from 0 to 1: how far a stroke is aimed against that fundamental.
Matrix struckPitches(const Cue& cue) {
    Matrix struck = Matrix::Zero(kPitches, cue.said.cols() / 2);
    for (Index pitch = 0; pitch < kPitches && cue.paintAgainst.size() > 0; ++pitch) {
        const Index bin = std::lround(hertzOfNote(keyOfPitch(pitch)) * kShape.window / kRate); // A band, so low.
        struck.row(pitch) = (cue.paintAgainst(bin, Eigen::seqN(0, struck.cols(), 2)).array() - 1).max(0).min(1);
    }
    return struck;
}

} // namespace

Reply followLine(const Heard& heard, const Cue& cue) {
    Reply guess = answer(heard, cue);
    if (cue.said.row(Cue::NotesExact).minCoeff() > 0) {
        return guess;
    }
    const auto [line, sure] = trailThrough(guess.notes, heard, cue);
    Cue exact = withLine(cue, line, Cue::NotesExact);
    exact.said.row(Cue::NotesExact) = exact.said.row(Cue::NotesKnown);
    Reply reply = answer(heard, exact);
    const Vector given = cue.said.row(Cue::NotesKnown);
    const Vector shared = kKeptOfGuess * given.array() * (1 - dissentOf(guess.notes, line).array());
    const Vector ofGuess = shared.array() + kKeptUnsure * (1 - sure.array());
    reply.share = reply.share * Vector(sure - shared).asDiagonal() + guess.share * ofGuess.asDiagonal();
    if (cue.paintFor.size() > 0) { // What was painted need not be on the line.
        reply.share = reply.share.cwiseMax(guess.share.cwiseProduct(cue.paintFor));
    }
    return reply;
}

Reply followChords(const Heard& heard, const Cue& cue) {
    constexpr float kUnlikely = 0.25F; // A note that is less likely is left out,
    constexpr float kLikely = 0.65F;   // and one that is more likely counts in full.
    constexpr float kMostSay = 0.7F;   // Of the second answer.
    Reply reply = answer(heard, cue);
    const Matrix guessed = ((reply.notes.array() - kUnlikely) / (kLikely - kUnlikely)).max(0).min(1);
    const Matrix struck = guessed.cwiseProduct(struckPitches(cue));
    const Matrix likely = guessed - struck;
    const Vector sure = meansAround(likely.colwise().maxCoeff(), kJudgedSteps);
    const Vector open = 1 - cue.said({Cue::NotesKnown, Cue::Paused}, Eigen::all).colwise().maxCoeff().array();
    const Vector say = kMostSay * byFrames(sure.transpose()).transpose().cwiseProduct(open);
    if (say.isZero()) {
        return reply;
    }
    Cue exact = cue;
    exact.notes.conservativeResizeLike(Matrix::Zero(kPitches, open.size()));
    exact.notes += byFrames(likely) * open.asDiagonal();
    exact.said({Cue::NotesKnown, Cue::NotesExact}, Eigen::all).rowwise() += open.transpose();
    if (!struck.isZero()) { // The stroke goes for those notes' overtones too.
        const Matrix overtones = byFrames(product(overtoneCombs(), Matrix(struck.cwiseAbs2())));
        exact.paintAgainst = exact.paintAgainst.cwiseMax(overtones.cwiseMin(1));
    }
    reply.share += (answer(heard, exact).share - reply.share) * say.asDiagonal();
    return reply;
}

Reply followSinger(const Heard& heard, const Cue& cue) {
    Reply guess = answer(heard, cue);
    // A shorter gap between given notes is most likely a rest.
    Vector open = Vector::Ones(cue.said.cols());
    for (const Run given : runsUnder(cue.said.row(Cue::NotesKnown) + cue.said.row(Cue::Paused), kAnswerContext)) {
        open.segment(given.first, given.count).setZero();
    }
    if (open.isZero()) {
        return guess;
    }
    const auto [line, sure] = trailThrough(guess.notes, heard, cue);
    if (std::ranges::max(line.hertz) == 0) {
        return guess;
    }
    Reply reply = answer(heard, withLine(cue, line, Cue::NotesKnown));
    reply.share = guess.share + (reply.share - guess.share).cwiseMax(0) * Vector(open.cwiseProduct(sure)).asDiagonal();
    return reply;
}

} // namespace unbraid::learned
