// A guide gives notes or, if it has no pitch, a rhythm.
#include "core/align/line.h"
#include "core/align/placement.h"
#include "core/hints/reading.h"
#include "core/learned/features.h"
#include "core/learned/runs.h"
#include "core/math/parallel.h"

#include <algorithm>

namespace unbraid {
namespace {

using learned::Cue;

/// A take that is silent for longer was not being sung into, and says nothing there. Shorter silences are rests.
constexpr double kLongestRestSeconds = 10;
constexpr double kKeptRestSeconds = 1; // At each end of such a silence.
constexpr double kAroundSeconds = 2;   // Of the song on each side of a take, which its delay and drift stay within.

align::Backdrop backdropOf(const learned::Hearing& hearing, Run frames) {
    const Matrix blank(learned::kBands, frames.count);
    align::Backdrop song{learned::bandGrid(frames.count), blank, blank, blank, blank, blank};
    parallelRuns(frames.count, 64 * learned::kStride, [&](Run run) {
        const learned::Heard heard = hearing.heard({frames.first + run.first, run.count});
        const learned::FeatureMap shares = learned::partShares(heard);
        song.magnitudes.middleCols(run.first, run.count) = learned::magnitudesOf(heard.loudness.plane(0));
        for (Index part = 0; Matrix * share : {&song.vocals, &song.drums, &song.bass, &song.other}) {
            share->middleCols(run.first, run.count) = shares.plane(part++);
        }
    });
    return song;
}

/// Whether the take says anything in each of its frames.
std::vector<bool> spokenFrames(const align::Placement& placed) {
    constexpr float kFaintest = 0.05F; // As a loudness; any key is above it.
    const Index longest = std::lround(kLongestRestSeconds / learned::kFrameSeconds);
    const Index kept = std::lround(kKeptRestSeconds / learned::kFrameSeconds);
    std::vector<bool> spoken(placed.frames.count, true);
    for (Index n = 0, silent = 0; n <= placed.frames.count; ++n) {
        if (n == placed.frames.count || placed.values[n] > kFaintest) {
            if (n - silent > longest) {
                std::fill(spoken.begin() + silent + kept, spoken.begin() + n - kept, false);
            }
            silent = n + 1;
        }
    }
    return spoken;
}

/// It replaces what an earlier take said there.
void writeTake(const align::Placement& placed, Index firstFrame, Cue& cue) {
    const std::vector<bool> spoken = spokenFrames(placed);
    for (Index n = 0; n < placed.frames.count; ++n) {
        const Index frame = firstFrame + placed.frames.first + n;
        if (!spoken[n]) {
            continue;
        }
        if (cue.notes.size() > 0) {
            cue.notes.col(frame).setZero();
        }
        cue.said(Cue::NotesKnown, frame) = 0;
        cue.said(Cue::Rhythm, frame) = placed.pitched ? 0 : placed.values[n];
        cue.said(Cue::RhythmKnown, frame) = placed.pitched ? 0 : 1;
        cue.teaching[frame] = 1;
        if (placed.pitched) {
            cue.addNote(frame, placed.values[n]);
        }
    }
}

} // namespace

void readGuides(const Hints& hints, StemId stem, const Subject& subject, Reading& reading, const Task& task) {
    for (const Guide& guide : hints.guides) {
        if (guide.stem != stem || hints.isReplaced(guide)) {
            continue;
        }
        const align::Take take(*guide.audio, subject.song, guide.start, learned::kRate, learned::kShape, task);
        const Run frames = subject.hearing.framesOver(guide.start - kAroundSeconds, guide.range().end + kAroundSeconds);
        const align::Placement placed = align::place(take, guide.start - subject.hearing.secondsAt(frames.first),
                                                     backdropOf(subject.hearing, frames), task);
        reading.matches.push_back({stem, guide.name, placed.delay, placed.semitones, placed.pitched, placed.found});
        if (placed.found) {
            writeTake(placed, frames.first, reading.cue);
        }
    }
}

} // namespace unbraid
