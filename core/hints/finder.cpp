#include "core/hints/finder.h"

#include "core/learned/answer.h"
#include "core/learned/runs.h"

#include <algorithm>

namespace unbraid {
namespace {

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

/// A stem that has only a name gives up its claim on the sound of a stem that the user has pointed at, in the frames
/// where the two are after the same sound. Otherwise each would get half of it.
void yieldTo(const Matrix& pointed, Matrix& named) {
    constexpr float kDifferent = 0.5F; // Of what the one claims, the part that the other claims too.
    constexpr float kSame = 0.75F;
    const Matrix common = pointed.cwiseMin(named);
    const auto overlap =
        pointed.cwiseProduct(common).colwise().sum().array() / (pointed.colwise().squaredNorm().array() + 1e-6F);
    const Eigen::RowVectorXf sameness = ((overlap - kDifferent) / (kSame - kDifferent)).max(0).min(1);
    named -= common * sameness.asDiagonal();
}

void yieldNames(std::vector<Finding>& findings, std::span<const Inquiry> inquiries) {
    const auto kindsOf = [&](std::size_t n) { return inquiries[n].hints().kinds() & ~HintKinds(HintKind::Paint); };
    for (std::size_t named = 0; named < inquiries.size(); ++named) {
        for (std::size_t other = 0; other < inquiries.size() && kindsOf(named) == HintKind::Find; ++other) {
            if (!kindsOf(other).testAnyFlags(HintKind::Find | HintKind::Start) && findings[other].share.size() > 0) {
                yieldTo(findings[other].share, findings[named].share);
            }
        }
    }
}

/// Where claims overlap, mended starts come first, then untouched starts, then the stems without one.
void settle(std::vector<Finding>& findings, Index frames) {
    std::vector<Matrix> kept(findings.size());
    std::array<std::vector<Matrix*>, 3> ranks;
    std::vector<Matrix*> starts;
    for (std::size_t slot = 0; slot < findings.size(); ++slot) {
        Finding& finding = findings[slot];
        if (finding.start.size() > 0) {
            kept[slot] = finding.share * (1 - finding.opened.array()).matrix().asDiagonal();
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
    for (std::size_t slot = 0; slot < findings.size(); ++slot) {
        if (kept[slot].size() > 0) {
            findings[slot].share += kept[slot];
        }
    }
    if (!starts.empty()) {
        fitInto(room.setOnes(), starts);
    }
}

} // namespace

Finder::Finder(const Hints& hints, std::span<const StemId> stems, bool melodic, const Audio& song,
               std::shared_ptr<const learned::Hearing> hearing, const Finder* earlier, const Task& task)
    : hearing_(std::move(hearing)), rests_{.paint = hints.paint, .scores = hints.about(stems.back()).scores},
      rest_(stems.back()) {
    const std::span<const Inquiry> known =
        earlier && earlier->hearing_ == hearing_ ? earlier->inquiries_ : std::span<const Inquiry>();
    const std::span<const StemId> sought = stems.first(stems.size() - 1);
    if (std::ranges::equal(known, sought, {}, &Inquiry::stem) && !known.empty() && earlier->rest_ == rest_ &&
        earlier->rests_.sameButForPaint(rests_)) {
        repainted_.emplace();
    }
    for (const StemId stem : sought) {
        const double done = static_cast<double>(inquiries_.size()) / std::ssize(sought);
        const Task part = task.part(done, done + 1.0 / std::ssize(sought));
        Hints own = hints.about(stem);
        const auto same = std::ranges::find(known, stem, &Inquiry::stem);
        if (same == known.end() || !same->hints().sameButForPaint(own)) {
            inquiries_.emplace_back(stem, std::move(own), melodic, song, hearing_, part);
            repainted_.reset();
            continue;
        }
        Inquiry& inquiry = inquiries_.emplace_back(*same);
        const std::vector<Run> changed = inquiry.repaint(hints.paint, song, part);
        if (inquiry.mayHaveLine() != same->mayHaveLine()) {
            repainted_.reset();
        } else if (repainted_) {
            std::ranges::copy(changed, std::back_inserter(*repainted_));
        }
    }
}

std::vector<GuideMatch> Finder::matches() const {
    std::vector<GuideMatch> all;
    for (const Inquiry& inquiry : inquiries_) {
        std::ranges::copy(inquiry.studies().matches, std::back_inserter(all));
    }
    return all;
}

const Studies& Finder::studiesOf(StemId stem) const {
    static const Studies none;
    const auto inquiry = std::ranges::find(inquiries_, stem, &Inquiry::stem);
    return inquiry == inquiries_.end() ? none : inquiry->studies();
}

void Finder::work(const Audio& song, std::span<const Run> frames, const Task& task) {
    struct Question {
        Inquiry* inquiry;
        Run frames;
        Inquiry::Answer answer;
    };
    // Whole blocks are answered, so that the result does not depend on the order in which frames are asked for.
    std::vector<Question> questions;
    std::vector<Run> seen;
    for (const Run block : learned::blocksOf({0, hearing_->frames()})) {
        if (std::ranges::none_of(frames, [&](Run run) { return run.within(block).count > 0; })) {
            continue;
        }
        seen.push_back(learned::withMargins(block, learned::kAnswerContext, hearing_->frames()));
        for (Inquiry& inquiry : inquiries_) {
            for (const Run gap : inquiry.unanswered(block)) {
                questions.push_back({&inquiry, gap});
            }
        }
    }
    hearing_->listenTo(song, seen, task.part(0, 0.5));
    learned::forEachBlock(std::ssize(questions), task.part(0.5, 1), [&](Index n) {
        questions[n].answer = questions[n].inquiry->answer(song, questions[n].frames, task);
    });
    for (Question& question : questions) {
        question.inquiry->keep(question.frames, std::move(question.answer));
    }
}

std::vector<Finding> Finder::findings(const Audio& song, Run frames, const Task& task) const {
    std::vector<Finding> found;
    found.reserve(inquiries_.size() + 1);
    for (const Inquiry& inquiry : inquiries_) {
        found.push_back(inquiry.finding(song, frames, task));
    }
    yieldNames(found, inquiries_);
    settle(found, frames.count);
    found.push_back({.written = readHints({rest_, rests_, {}, song, hearing_->part(frames)}, task).writtenNotes()});
    return found;
}

} // namespace unbraid
