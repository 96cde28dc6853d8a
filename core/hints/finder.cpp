#include "core/hints/findings.h"

#include "core/base/notes.h"
#include "core/hints/insist.h"
#include "core/hints/reach.h"
#include "core/learned/consult.h"
#include "core/learned/melody.h"

#include <algorithm>
#include <optional>

namespace unbraid {
namespace {

using learned::Reply;

/// Twice through the network: first to learn what the stem sounds like, then to find that everywhere.
Reply replyTo(learned::Cue cue, const Subject& subject, const Vector& wanted, bool melodic, const Task& task) {
    learned::learnTimbre(subject.hearing, cue, task.part(0, 0.3));
    if (melodic) { // Where no notes were given, the likeliest line stands for them.
        const PitchLine line =
            learned::likeliestLine(learned::consult(subject.hearing, cue, wanted, task.part(0.3, 0.6)).notes);
        for (Index frame = 0; frame < subject.hearing.frames(); ++frame) {
            if (const float hertz = line.at(frame * learned::kFrameSeconds);
                cue.said(learned::Cue::NotesKnown, frame) == 0) {
                cue.addNote(frame, hertz > 0 ? noteOfHertz(hertz) : 0);
            }
        }
    }
    return learned::consult(subject.hearing, cue, wanted, task.part(melodic ? 0.6 : 0.3, 1));
}

Matrix writtenNotes(const learned::Cue& cue) {
    const Vector exact = cue.said.row(learned::Cue::NotesExact);
    return cue.notes.size() > 0 && !exact.isZero() ? Matrix(cue.notes * exact.asDiagonal()) : Matrix();
}

/// One stem's finding before it is weighed against the others'.
struct Claim {
    Finding finding;
    Vector answered; ///< For each frame, how far the share is the network's and not the start's.
};

Claim claimOf(const Hints& hints, StemId stem, const Subject& subject, bool melodic, const Task& task) {
    const Index frames = subject.hearing.frames();
    Reading all = readHints(hints, stem, subject, task.part(0, 0.2));
    Claim claim{{.start = all.cue.rough, .written = writtenNotes(all.cue), .matches = all.matches},
                Vector::Ones(frames)};
    if (!all.pointed()) {
        return claim;
    }
    const Vector cover = localCover(hints, stem, subject.hearing.seconds());
    const bool started = hasStart(hints, stem);
    const bool sung = all.cue.notes.size() > 0;
    const Hints far = farReaching(hints, stem);
    // A name or an example has no stretch of its own, so it does not open a start to change.
    const bool painted = std::ranges::any_of(far.paint, [](const Stroke& s) { return s.tool != PaintTool::Eraser; });
    const bool scored = std::ranges::count(hints.scores, stem, &ScorePart::stem) > 0;
    const bool maySpread = !started || painted || scored || !far.guides.empty();
    std::optional<Reading> apart;
    Reading& wide =
        cover.isZero() || !maySpread ? all : apart.emplace(readHints(far, stem, subject, task.part(0.2, 0.2)));
    const bool spreads = maySpread && wide.pointed();
    const double split = cover.isZero() ? 1 : spreads ? 0.7 : 0.2;

    Reply reply{started ? claim.finding.start : Matrix::Zero(learned::kBands, frames),
                {},
                Matrix::Zero(learned::kPitches, frames / 2)};
    if (spreads) {
        reply = replyTo(std::move(wide.cue), subject, {}, melodic, task.part(0.2, split));
    } else {
        claim.answered = cover;
    }
    if (!cover.isZero()) {
        const Reply near = replyTo(std::move(all.cue), subject, cover, melodic, task.part(split, 1));
        reply.share += (near.share - reply.share) * cover.asDiagonal();
        insistOnCorrections(reply.share, hints, stem, subject.hearing);
        reply.notes += (near.notes - reply.notes) * Vector(cover(Eigen::seqN(0, frames / 2, 2))).asDiagonal();
    }
    claim.finding.share = std::move(reply.share);
    claim.finding.line = learned::likeliestLine(reply.notes);
    // Scraps of a line around each stroke would only puzzle.
    if (!melodic && !((spreads || sung) && learned::isOneLine(reply.notes, claim.finding.line))) {
        claim.finding.line = {};
    }
    return claim;
}

/// Scales `shares` down, alike in each cell, until they fit into `room`, and takes them out of it.
void fitInto(Matrix& room, const std::vector<Matrix*>& shares) {
    Matrix total = Matrix::Constant(room.rows(), room.cols(), 1e-20F);
    for (const Matrix* share : shares) {
        total += *share;
    }
    const Matrix scale = room.cwiseQuotient(total).cwiseMin(1);
    for (Matrix* share : shares) {
        share->array() *= scale.array();
    }
    room = (room - total).cwiseMax(0);
}

/// Where claims overlap, mended starts come first, then untouched starts, then the stems without one.
void settle(std::vector<Claim>& claims, Index frames) {
    std::vector<Matrix> kept(claims.size());
    std::array<std::vector<Matrix*>, 3> ranks;
    std::vector<Matrix*> starts;
    for (std::size_t slot = 0; slot < claims.size(); ++slot) {
        auto& [finding, answered] = claims[slot];
        if (finding.start.size() > 0) {
            kept[slot] = finding.share * (1 - answered.array()).matrix().asDiagonal();
            finding.share -= kept[slot];
            ranks[0].push_back(&finding.share);
            ranks[1].push_back(&kept[slot]);
            starts.push_back(&finding.start);
        } else if (finding.share.size() > 0) {
            ranks[2].push_back(&finding.share);
        }
    }
    Matrix room = Matrix::Ones(learned::kBands, frames);
    for (const std::vector<Matrix*>& rank : ranks) {
        if (!rank.empty()) {
            fitInto(room, rank);
        }
    }
    for (std::size_t slot = 0; slot < claims.size(); ++slot) {
        if (kept[slot].size() > 0) {
            claims[slot].finding.share += kept[slot];
        }
    }
    if (!starts.empty()) {
        fitInto(room.setOnes(), starts);
    }
}

} // namespace

std::vector<Finding> findStems(const Hints& hints, const Subject& subject, bool melodic, const Task& task) {
    const std::size_t count = subject.stems.size() - 1;
    std::vector<Claim> claims;
    claims.reserve(count);
    for (std::size_t slot = 0; slot < count; ++slot) {
        claims.push_back(
            claimOf(hints, subject.stems[slot], subject, melodic, task.part(1.0 * slot / count, (slot + 1.0) / count)));
    }
    settle(claims, subject.hearing.frames());
    std::vector<Finding> findings(count);
    std::ranges::transform(claims, findings.begin(), [](Claim& claim) { return std::move(claim.finding); });
    Reading rest{learned::Cue(subject.hearing.frames())};
    readScores(hints, subject.stems.back(), subject, rest, task);
    findings.push_back({.written = writtenNotes(rest.cue)});
    return findings;
}

} // namespace unbraid
