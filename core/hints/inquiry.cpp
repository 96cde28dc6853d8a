#include "core/hints/inquiry.h"

#include "core/hints/aim.h"
#include "core/hints/insist.h"
#include "core/hints/reach.h"
#include "core/learned/follow.h"
#include "core/learned/hedge.h"
#include "core/learned/melody.h"
#include "core/learned/runs.h"

#include <algorithm>

namespace unbraid {
namespace {

using learned::Cue;
using learned::Reply;

constexpr float kWholeShare = 65535;

/// The frames that the strokes bear on which only one of the two lists has.
std::vector<Run> framesRepainted(std::span<const Stroke> before, std::span<const Stroke> now,
                                 const learned::Hearing& hearing) {
    for (; !before.empty() && !now.empty() && before.front() == now.front(); now = now.subspan(1)) {
        before = before.subspan(1);
    }
    for (; !before.empty() && !now.empty() && before.back() == now.back(); now = now.first(now.size() - 1)) {
        before = before.first(before.size() - 1);
    }
    std::vector<Run> changed;
    for (const std::span<const Stroke> strokes : {before, now}) {
        for (const Stroke& stroke : strokes) {
            if (!stroke.points.empty()) {
                const double tip = stroke.size.seconds / 2;
                const Run under = hearing.framesOver(stroke.when().begin - tip, stroke.when().end + tip);
                changed.push_back(learned::withMargins(under, learned::kAnswerContext, hearing.frames()));
            }
        }
    }
    return changed;
}

/// Where the cue says that the stem rests, a faint note is more likely another part's.
void doubtNotesInRests(Matrix& notes, const Cue& cue) {
    constexpr Index kLateFrames = 3;
    constexpr float kKept = 0.25F;
    for (Index step = 0; step < notes.cols() && cue.notes.size() > 0; ++step) {
        const auto [first, count] = learned::withMargins({2 * step, 2}, kLateFrames, cue.notes.cols());
        if (cue.said(Cue::NotesKnown, 2 * step) > 0 && cue.notes.middleCols(first, count).maxCoeff() < 0.5F) {
            notes.col(step) *= kKept;
        }
    }
}

/// The notes of a vague hum were laid where they fit best, which may be another instrument than the one that was meant.
/// So the stem also gets much of all the chords.
void addChordsHummed(Matrix& share, const Cue& cue, const learned::Heard& heard) {
    constexpr float kMost = 0.8F;
    if (const Vector chordal = cue.said.row(Cue::Chordal).cwiseMin(kMost); !chordal.isZero()) {
        share += (learned::partShares(heard).plane(learned::OthersPlane) - share).cwiseMax(0) * chordal.asDiagonal();
    }
}

Reply replyTo(const Subject& subject, Cue cue, const learned::Timbre& taught, const learned::Heard& heard,
              bool melodic) {
    cue.timbre.add(taught);
    using enum learned::Likeness::Role;
    const bool faint = cue.timbre.isFaintSinger();
    if (faint) {
        cue.said.row(Cue::Vocals).setOnes();
    }
    const auto role = melodic ? Line : faint ? OnlySinger : subject.givenRole().value_or(cue.timbre.likeness.role());
    Reply reply = (role == Line         ? learned::followLine
                   : role == OnlySinger ? learned::followSinger
                   : role == Chords     ? learned::followChords
                                        : learned::answer)(heard, cue);
    learned::easeSweeps(reply.share, heard, cue);
    if (subject.studies.lent.known()) {
        learned::keepToLevel(reply.share, subject.studies.lentPower, heard, cue);
    }
    doubtNotesInRests(reply.notes, cue);
    addChordsHummed(reply.share, cue, heard);
    return reply;
}

} // namespace

Inquiry::Inquiry(StemId stem, Hints hints, bool melodic, const Audio& song,
                 std::shared_ptr<const learned::Hearing> hearing, const Task& task)
    : stem_(stem), melodic_(melodic), hints_(std::move(hints)), hearing_(std::move(hearing)) {
    if (!hints_.guides.empty()) {
        hearing_->listenTo(song, std::array{Run{0, hearing_->frames()}}, task.part(0, 0.5));
    }
    Studies studies;
    studyGuides(hints_, song, *hearing_, studies, task);
    studyExamples(hints_, song, studies, task);
    studies_ = std::make_shared<const Studies>(std::move(studies));
    learn(song, {}, task.part(hints_.guides.empty() ? 0 : 0.5, 1));
}

bool Inquiry::mayHaveLine() const {
    return melodic_ || fromFar_.pointed() || !hints_.guides.empty() ||
           std::ranges::any_of(hints_.paint,
                               [&](const Stroke& s) { return s.stem == stem_ && s.tool == PaintTool::Harmonic; });
}

std::vector<Run> Inquiry::learn(const Audio& song, std::span<const Run> changed, const Task& task) {
    far_ = farReaching(hints_, stem_);
    // A name or an example has no stretch of its own, so it does not open a start to change.
    const bool painted = std::ranges::any_of(far_.paint, [](const Stroke& s) { return s.tool != PaintTool::Eraser; });
    const bool spreads = hints_.starts.empty() || painted || !far_.scores.empty() || !far_.guides.empty();
    const bool local = far_.paint.size() < hints_.paint.size() || far_.guides.size() < hints_.guides.size();
    const Hints none;
    const double split = !local ? 1 : spreads ? 0.5 : 0;
    const bool farMoved = fromFar_.revise(subject(spreads ? far_ : none, song), changed, task.part(0, split));
    const bool nearMoved = fromAll_.revise(subject(local ? hints_ : none, song), changed, task.part(split, 1));
    if (farMoved) {
        return {{0, hearing_->frames()}};
    }
    return nearMoved ? learned::runsUnder(localCover(hints_, stem_, hearing_->seconds())) : std::vector<Run>();
}

std::vector<Run> Inquiry::repaint(std::vector<Stroke> paint, const Audio& song, const Task& task) {
    std::vector<Run> changed = framesRepainted(hints_.paint, paint, *hearing_);
    const std::vector<Stroke> sweeps = sweepsAgainst(hints_, stem_);
    hints_.paint = std::move(paint);
    std::ranges::copy(framesRepainted(sweeps, sweepsAgainst(hints_, stem_), *hearing_), std::back_inserter(changed));
    if (!changed.empty()) {
        std::ranges::copy(learn(song, changed, task), std::back_inserter(changed));
    }
    std::ranges::for_each(changed, [&](Run frames) { answers_.forget(frames); });
    return changed;
}

Inquiry::Answer Inquiry::answer(const Audio& song, Run frames, const Task& task) const {
    const Run seen = learned::withMargins(frames, learned::kAnswerContext, hearing_->frames());
    const Subject all = subject(hints_, song).part(seen);
    const Vector cover = localCover(hints_, stem_, all.hearing.seconds());
    const bool near = fromAll_.pointed() && !cover.isZero();
    if (!near && !fromFar_.pointed()) {
        return {};
    }
    const learned::Heard heard = hearing_->heard(seen);
    Reply reply{Matrix::Zero(learned::kBands, seen.count), {}, Matrix::Zero(learned::kPitches, seen.count / 2)};
    if (fromFar_.pointed()) {
        const Subject far = subject(far_, song).part(seen);
        reply = replyTo(far, readHints(far, task), fromFar_.timbre(), heard, melodic_);
    }
    if (near) {
        const Cue cue = readHints(all, task);
        if (!fromFar_.pointed() && cue.rough.size() > 0) {
            reply.share = cue.rough;
        }
        const Reply local = replyTo(all, cue, fromAll_.timbre(), heard, melodic_);
        reply.share += (local.share - reply.share) * cover.asDiagonal();
        reply.notes += (local.notes - reply.notes) * Vector(cover(Eigen::seqN(0, seen.count / 2, 2))).asDiagonal();
    }
    insistOnCorrections(reply.share, hints_, stem_, all.hearing);
    const PitchLine line = learned::likeliestLine(reply.notes);
    Matrix lined(3, reply.notes.cols());
    lined << Eigen::RowVectorXf::Map(line.hertz.data(), lined.cols()), learned::weightsAlong(reply.notes, line);
    const Index first = frames.first - seen.first;
    const auto kept = reply.share.middleCols(first, frames.count).array();
    return {Strip<std::uint16_t>((kept.max(0).min(1) * kWholeShare + 0.5F).cast<std::uint16_t>()),
            lined.middleCols(first / 2, frames.count / 2)};
}

Finding Inquiry::finding(const Audio& song, Run frames, const Task& task) const {
    const Subject all = subject(hints_, song).part(frames);
    const Cue cue = readHints(all, task);
    Finding found{.start = cue.rough, .written = cue.writtenNotes()};
    if (!fromFar_.pointed() && !fromAll_.pointed() && hints_.starts.empty()) {
        return found;
    }
    found.opened = fromFar_.pointed() ? Vector::Ones(frames.count) : localCover(hints_, stem_, all.hearing.seconds());
    found.share = cue.rough.size() > 0 ? cue.rough : Matrix::Zero(learned::kBands, frames.count);
    Matrix lined = Matrix::Zero(3, frames.count / 2);
    for (const Patchwork<Answer>::Patch& patch : answers_.over(frames)) {
        const auto& [share, line] = *patch.result;
        if (share.size() == 0) {
            continue;
        }
        const Index at = patch.frames.first - frames.first;
        const auto [first, count] = patch.own();
        for (Index n = 0; n < count; ++n) {
            if (found.opened[at + n] > 0) { // Elsewhere a start must stay exactly as it is.
                found.share.col(at + n) =
                    Eigen::VectorX<std::uint16_t>::Map(share.column(first + n), share.rows()).cast<float>() /
                    kWholeShare;
            }
        }
        lined.middleCols(at / 2, count / 2) = line.middleCols(first / 2, count / 2);
    }
    if (mayHaveLine()) {
        const Vector hertz = lined.row(0);
        found.line = {2 * learned::kFrameSeconds, {hertz.begin(), hertz.end()}};
        found.lineWeights = lined.bottomRows<2>().rowwise().sum();
    }
    return found;
}

} // namespace unbraid
