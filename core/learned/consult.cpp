#include "core/learned/consult.h"

#include "core/learned/runs.h"

#include <algorithm>

namespace unbraid::learned {
namespace {

constexpr Index kTeachingBlocks = 4; // Up to a minute and a half is enough to learn a timbre from.
constexpr double kLongestSolo = 45;  // Seconds, likewise.

/// The blocks of the song, each cut down to where `weights` is not 0.
std::vector<Run> runsUnder(const Vector& weights) {
    std::vector<Run> runs;
    for (const Run block : blocksOf({0, weights.size()})) {
        Index first = block.first;
        Index end = block.end();
        for (; first < end && weights.segment<kStride>(first).isZero(); first += kStride) {
        }
        for (; first < end && weights.segment<kStride>(end - kStride).isZero(); end -= kStride) {
        }
        if (first < end) {
            runs.push_back({first, end - first});
        }
    }
    return runs;
}

} // namespace

void learnTimbre(const Hearing& hearing, Cue& cue, const Task& task) {
    const std::vector<Run> runs = runsUnder(cue.teaching);
    const Index count = std::min(std::ssize(runs), kTeachingBlocks);
    std::vector<Timbre> lessons(count);
    forEachBlock(count, task, [&](Index n) {
        const Run own = runs[(2 * n + 1) * std::ssize(runs) / (2 * count)];
        const Run seen = withMargins(own, kAnswerReach, hearing.frames());
        const Heard heard = hearing.heard(seen);
        const Reply reply = answer(heard, cue, seen.first);
        Vector counted = Vector::Zero(seen.count);
        counted.segment(own.first - seen.first, own.count) = cue.teaching.segment(own.first, own.count);
        lessons[n].add(heard, reply.share, reply.notes, counted);
    });
    for (const Timbre& lesson : lessons) {
        cue.timbre.add(lesson);
    }
}

Reply consult(const Hearing& hearing, const Cue& cue, const Vector& wanted, const Task& task) {
    const Index frames = hearing.frames();
    const std::vector<Run> runs = runsUnder(wanted.size() > 0 ? wanted : Vector::Ones(frames));
    Reply all{Matrix::Zero(kBands, frames), Matrix::Zero(kBands, frames), Matrix::Zero(kPitches, frames / 2)};
    forEachBlock(std::ssize(runs), task, [&](Index n) {
        const auto [first, count] = runs[n];
        const Run seen = withMargins(runs[n], kAnswerReach, frames);
        const Reply reply = answer(hearing.heard(seen), cue, seen.first);
        all.share.middleCols(first, count) = reply.share.middleCols(first - seen.first, count);
        all.lean.middleCols(first, count) = reply.lean.middleCols(first - seen.first, count);
        all.notes.middleCols(first / 2, count / 2) = reply.notes.middleCols((first - seen.first) / 2, count / 2);
    });
    return all;
}

Matrix allNotes(const Hearing& hearing, const Task& task) {
    const std::vector<Run> runs = blocksOf({0, hearing.frames()});
    Matrix notes(kPitches, hearing.frames() / 2);
    forEachBlock(std::ssize(runs), task, [&](Index n) {
        notes.middleCols(runs[n].first / 2, runs[n].count / 2) = anyonesNotes(hearing.heard(runs[n]));
    });
    return notes;
}

Timbre timbreOfSolo(const Audio& solo, const Task& task) {
    const Samples length = std::min<Samples>(solo.length(), std::llround(kLongestSolo * solo.rate()));
    const Samples first = (solo.length() - length) / 2;
    const auto hearing = Hearing::of(solo.slice({first, first + length}), {}, task);
    const Heard heard = hearing->heard({0, hearing->frames()});
    Timbre timbre;
    timbre.add(heard, Matrix::Ones(kBands, hearing->frames()), anyonesNotes(heard), Vector::Ones(hearing->frames()));
    return timbre;
}

} // namespace unbraid::learned
