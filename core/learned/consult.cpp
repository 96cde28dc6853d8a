#include "core/learned/consult.h"

#include "core/dsp/resample.h"
#include "core/learned/faint_singer.h"
#include "core/learned/features.h"
#include "core/learned/runs.h"

#include <algorithm>

namespace unbraid::learned {
namespace {

float levelOf(const Audio& sound) {
    float energy = 0;
    for (int c = 0; c < sound.channels(); ++c) {
        energy += Vector::Map(sound.channel(c).data(), sound.length()).squaredNorm();
    }
    return std::sqrt(energy / (sound.channels() * sound.length() + 1.0F)) + 1e-9F;
}

/// An example that was cut from the song is as loud as its part, which tells how much of the song that is. So it keeps
/// that level against the others, if it is a likely one. `ratio` is its level over the song's.
float levelAmong(float ratio) {
    constexpr float kUsual = 0.6F;
    return ratio > 0.12F && ratio < 0.95F ? std::min(ratio / std::sqrt(1 - ratio * ratio), 2.0F) : kUsual;
}

/// Alone, a part sounds unlike any in a band. So it is heard again with the song played over it.
Timbre timbreAmong(const Audio& song, const Audio& solo, const Matrix& notes, const Task& task) {
    const Audio band = song.channels() == 2 ? song.middle(solo.seconds()) : song.middle(solo.seconds()).mono();
    const Audio lent = resample(solo.channels() == band.channels() ? solo : solo.mono(), song.rate());
    Audio own(song.rate(), band.channels(), lent.length());
    own.add(lent);
    const float gain = levelOf(own) / levelAmong(levelOf(own) / levelOf(song.middle(kLongestSolo))) / levelOf(band);
    Audio both = own;
    for (Samples at = 0; at < both.length() && band.length() > 0; at += band.length()) {
        both.add(band, gain, at);
    }
    const auto hearing = Hearing::of(both, {}, task);
    const Run frames{0, std::min(hearing->frames(), 2 * notes.cols())};
    const Heard heard = hearing->heard(frames);
    const Vector counted = Vector::Ones(frames.count);
    Timbre timbre;
    timbre.add(heard, shareOf(own, both, frames, task), notes.leftCols(frames.count / 2), counted);
    timbre.likeness.add(heard, notes.leftCols(frames.count / 2), counted);
    return timbre;
}

} // namespace

Timbre timbreTaught(const Heard& heard, const Cue& cue, Run counted, bool withLikeness) {
    Reply reply = answer(heard, cue);
    Vector weights = Vector::Zero(cue.teaching.size());
    weights.segment(counted.first, counted.count) = cue.teaching.segment(counted.first, counted.count);
    Timbre timbre;
    timbre.passedOver = (passesOverSinger(reply, heard, cue, weights) ? 1 : -1) * weights.sum();
    if (timbre.isFaintSinger()) {
        Cue named = cue;
        named.said.row(Cue::Vocals).setOnes();
        reply = answer(heard, named);
    }
    timbre.add(heard, reply.share, reply.notes, weights);
    if (withLikeness) {
        timbre.likeness.add(heard, reply.notes, weights);
    }
    return timbre;
}

float powerBeside(const Audio& solo, const Audio& song) {
    const float ratio = levelOf(solo.middle(kLongestSolo).mono()) / levelOf(song.middle(kLongestSolo).mono());
    return ratio * ratio;
}

Matrix allNotes(const Hearing& hearing, const Task& task) {
    const std::vector<Run> runs = blocksOf({0, hearing.frames()});
    Matrix notes(kPitches, hearing.frames() / 2);
    forEachBlock(std::ssize(runs), task, [&](Index n) {
        notes.middleCols(runs[n].first / 2, runs[n].count / 2) = anyonesNotes(hearing.heard(runs[n]));
    });
    return notes;
}

std::optional<Timbre> timbreOfSolo(const Audio& solo, const Audio& song, const Task& task) {
    constexpr float kSoloWeight = 0.5F; // Beside the same frames among the song.
    const Audio middle = solo.middle(kLongestSolo);
    const auto hearing = Hearing::of(middle, {}, task);
    const Heard heard = hearing->heard({0, hearing->frames()});
    const Matrix power = powersOf(heard.loudness.plane(0));
    if (2 * power.cwiseProduct(partShares(heard).plane(DrumsPlane)).sum() > power.sum()) {
        return std::nullopt;
    }
    const Matrix notes = anyonesNotes(heard);
    Timbre timbre = timbreAmong(song, middle, notes, task);
    timbre.add(heard, Matrix::Ones(kBands, hearing->frames()), notes, Vector::Constant(hearing->frames(), kSoloWeight));
    return timbre;
}

} // namespace unbraid::learned
