#include "core/align/placement.h"

#include "core/align/line.h"
#include "core/dsp/salience.h"

namespace unbraid::align {
namespace {

// A line laid on a song that it is no part of reaches a strength of about 0.1, and more if it is short.
constexpr float kLeastStrength = 0.17F;
constexpr double kLeastEvidence = 0.3; // Strength times the root of its seconds.
constexpr float kPlainStrength = 0.25F;
constexpr double kPlainEvidence = 0.65;
// The correlation of onsets that a take must reach. One with pitch, such as rap, needs more, and must follow a voice,
// the drums or the bass: chords move with every melody.
constexpr float kLeastLikeness = 0.2F;
constexpr float kLeastLikenessWithPitch = 0.3F;
constexpr float kPlainRivalry = 0.95F; // Over the evidence. Up to here, a take is of one voice.
constexpr float kChordalSlope = 4;     // A quarter more makes it one of chords.
constexpr float kNearlyAsStrong = 0.8F;
constexpr float kAllOfTheSong = 0.8F;   // Of its power.
constexpr float kFewPolyphonic = 0.04F; // Winds and bowed strings alone stay under 0.01.
constexpr float kCrumbs = 0.02F;        // A part with less of the energy has only the others' onsets.

struct Timing {
    Index delay = 0; ///< In frames.
    float likeness = 0;
};

Timing matchTiming(const Take& take, Index firstFrame, const Backdrop& song, const Matrix& share) {
    const Matrix part = song.magnitudes.cwiseProduct(share);
    Timing best;
    if (part.cwiseProduct(song.magnitudes).sum() < kCrumbs * song.magnitudes.squaredNorm()) {
        return best;
    }
    const Vector played = onsetsOf(part, song.grid);
    const double step = song.grid.frameSeconds();
    for (Index delay = std::lround(kEarliestTake / step); delay <= std::lround(kLatestTake / step); ++delay) {
        const Index offset = firstFrame - delay;
        const Index first = std::max<Index>(offset, 0);
        if (const Index count = std::min(offset + take.onsets.size(), played.size()) - first; count > 0) {
            const float likeness =
                played.segment(first, count).normalized().dot(take.onsets.segment(first - offset, count));
            best = likeness > best.likeness ? Timing{delay, likeness} : best;
        }
    }
    return best;
}

/// See Placement::chordal. `amongOthers` is the line's strength in the instruments that are not the bass.
float chordalOf(const LineMatch& match, double evidence, float amongOthers, const Backdrop& song) {
    const float others =
        song.magnitudes.cwiseAbs2().cwiseProduct(song.other).sum() / (song.magnitudes.squaredNorm() + 1e-9F);
    // In an ensemble of winds or bowed strings, each voice is an instrument of its own.
    const bool ensemble = others > kAllOfTheSong && song.polyphonic < kFewPolyphonic;
    if (amongOthers < kNearlyAsStrong * match.strength || ensemble) {
        return 0;
    }
    return std::clamp<float>(kChordalSlope * (match.rivalry / evidence - kPlainRivalry), 0, 1);
}

Placement byNotes(const Take& take, double start, const Backdrop& song, const Task& task) {
    LineMatch best;
    float amongOthers = 0;
    Matrix salience;
    for (const Matrix* share : {&song.other, &song.vocals, &song.bass}) {
        task.check();
        Matrix candidate = relativeSalience(song.magnitudes.array() * (share->array() + kBleed), song.grid);
        const LineMatch match = matchLine(take.line, start, candidate, song.grid);
        amongOthers = share == &song.other ? match.strength : amongOthers;
        if (match.merit > best.merit || salience.size() == 0) {
            best = match;
            salience = std::move(candidate);
        }
    }
    const double evidence = best.strength * std::sqrt(take.pitchedSeconds());
    const bool found = best.strength > kLeastStrength && evidence > kLeastEvidence;
    const bool plain = best.merit > kPlainStrength && best.merit * std::sqrt(take.pitchedSeconds()) > kPlainEvidence;
    return {found,
            true,
            best.delay,
            best.semitones,
            framesUnder(start, take.loudness.size(), song.grid),
            keysOnSong(take.line, start, best, salience, song.grid),
            found ? chordalOf(best, evidence, amongOthers, song) : 0,
            plain,
            !plain && best.rivalry > 1};
}

Placement byTiming(const Take& take, double start, const Backdrop& song, bool pitched) {
    const double step = song.grid.frameSeconds();
    const Index firstFrame = std::lround(start / step);
    Timing best;
    for (const Matrix* share : {&song.vocals, &song.drums, &song.bass, &song.other}) {
        if (!pitched || share != &song.other) {
            best = std::ranges::max(best, matchTiming(take, firstFrame, song, *share), {}, &Timing::likeness);
        }
    }
    const Index offset = firstFrame - best.delay;
    const Run frames = framesUnder(offset * step, take.loudness.size(), song.grid);
    return {best.likeness > (pitched ? kLeastLikenessWithPitch : kLeastLikeness),
            false,
            best.delay * step,
            0,
            frames,
            take.loudness.segment(frames.count > 0 ? frames.first - offset : 0, frames.count)};
}

} // namespace

Placement place(const Take& take, double start, const Backdrop& song, const Task& task) {
    if (!take.pitched()) {
        return byTiming(take, start, song, false);
    }
    Placement sung = byNotes(take, start, song, task);
    if (!sung.found) {
        if (Placement spoken = byTiming(take, start, song, true); spoken.found) {
            return spoken;
        }
    }
    return sung;
}

} // namespace unbraid::align
