#include "core/learned/consult.h"

#include "core/learned/features.h"
#include "core/learned/runs.h"

#include <algorithm>

namespace unbraid::learned {

Timbre timbreTaught(const Heard& heard, const Cue& cue, Run counted) {
    const Reply reply = answer(heard, cue);
    Vector weights = Vector::Zero(cue.teaching.size());
    weights.segment(counted.first, counted.count) = cue.teaching.segment(counted.first, counted.count);
    Timbre timbre;
    timbre.add(heard, reply.share, reply.notes, weights);
    return timbre;
}

Matrix allNotes(const Hearing& hearing, const Task& task) {
    const std::vector<Run> runs = blocksOf({0, hearing.frames()});
    Matrix notes(kPitches, hearing.frames() / 2);
    forEachBlock(std::ssize(runs), task, [&](Index n) {
        notes.middleCols(runs[n].first / 2, runs[n].count / 2) = anyonesNotes(hearing.heard(runs[n]));
    });
    return notes;
}

Solo listenToSolo(const Audio& solo, const Task& task) {
    constexpr double kLongestSolo = 45; // Seconds, which are enough to learn a timbre from.
    const Samples length = std::min<Samples>(solo.length(), std::llround(kLongestSolo * solo.rate()));
    const Samples first = (solo.length() - length) / 2;
    const auto hearing = Hearing::of(solo.slice({first, first + length}), {}, task);
    const Heard heard = hearing->heard({0, hearing->frames()});
    Timbre timbre;
    timbre.add(heard, Matrix::Ones(kBands, hearing->frames()), anyonesNotes(heard), Vector::Ones(hearing->frames()));
    const Matrix power = powersOf(heard.loudness.plane(0));
    return {timbre, 2 * power.cwiseProduct(partShares(heard).plane(DrumsPlane)).sum() > power.sum()};
}

} // namespace unbraid::learned
