// A guide gives notes, one at a time or as chords, or, if it has no pitch, a rhythm.
#include "core/align/search.h"
#include "core/hints/reading.h"
#include "core/hints/sketch.h"
#include "core/hints/song_maps.h"

#include <algorithm>

namespace unbraid {
namespace {

using learned::Cue;

/// A take that is silent for longer was not being sung into, and says nothing there. Shorter silences are rests.
constexpr double kLongestRestSeconds = 10;
constexpr double kKeptRestSeconds = 1; // At each end of such a silence.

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
void writeTake(const align::Placement& placed, Cue& cue) {
    const std::vector<bool> spoken = spokenFrames(placed);
    for (Index n = 0; n < placed.frames.count; ++n) {
        const Index frame = placed.frames.first + n;
        if (!spoken[n]) {
            continue;
        }
        if (cue.notes.size() > 0) {
            cue.notes.col(frame).setZero();
        }
        cue.said(Cue::NotesKnown, frame) = cue.said(Cue::NotesExact, frame) = 0;
        cue.said(Cue::Rhythm, frame) = placed.pitched ? 0 : placed.values[n];
        cue.said(Cue::RhythmKnown, frame) = placed.pitched ? 0 : 1;
        cue.teaching[frame] = 1;
        if (placed.pitched) {
            cue.addNote(frame, placed.values[n]);
        }
    }
}

/// Chords are played in time, so one delay and one key do for the whole take.
GuideMatch writeChords(const Guide& guide, const align::Take& take, const learned::Hearing& hearing, Cue& cue,
                       const Task& task) {
    const align::Sketch sketch = sketchOf(take, true, task);
    const align::Whereabouts found =
        align::findTake(sketch, landscapeOf(hearing, surroundingsOf(guide), task), {guide.start}, task);
    const Index first = std::lround(hearing.frameAt(guide.start - found.delay));
    const auto inside = [&](Index frame) { return frame >= 0 && frame < hearing.frames(); };
    for (Index frame = first; frame < first + take.loudness.size(); ++frame) {
        if (inside(frame)) {
            cue.addNote(frame, 0);
            cue.notes.col(frame).setZero();
            cue.said(Cue::Rhythm, frame) = cue.said(Cue::RhythmKnown, frame) = 0;
            cue.said(Cue::NotesExact, frame) = 1;
        }
    }
    for (const align::Mark& mark : sketch.notes) {
        for (const Index frame : {first + 2 * mark.frame, first + 2 * mark.frame + 1}) {
            if (inside(frame)) {
                cue.addNote(frame, learned::keyOfPitch(static_cast<double>(mark.column)) + found.semitones);
            }
        }
    }
    return {.stem = guide.stem, .name = guide.name, .delay = found.delay, .semitones = found.semitones};
}

} // namespace

void readGuides(const Hints& hints, StemId stem, const Subject& subject, Reading& reading, const Task& task) {
    for (const Guide& guide : hints.guides) {
        if (guide.stem != stem || hints.isReplaced(guide)) {
            continue;
        }
        const align::Take take(*guide.audio, subject.song, guide.start, learned::kRate, learned::kShape, task);
        if (guide.chords) {
            reading.matches.push_back(writeChords(guide, take, subject.hearing, reading.cue, task));
            continue;
        }
        const align::Placement placed = placeOn(subject.hearing, take, guide.start, task);
        reading.matches.push_back({stem, guide.name, placed.delay, placed.semitones, placed.pitched});
        writeTake(placed, reading.cue);
    }
}

} // namespace unbraid
