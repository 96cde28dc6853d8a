// A guide gives notes, one at a time or as chords, or, if it has no pitch, a rhythm.
#include "core/align/search.h"
#include "core/hints/reading.h"
#include "core/hints/sketch.h"
#include "core/hints/song_maps.h"

#include <algorithm>

namespace unbraid {
namespace {

using learned::Cue;

// A short silence is a rest. In a longer one, a pause, the singer may also have left a phrase out, and the network
// decides by the stem's timbre. A take that is silent for longer still was not being sung into, and says nothing there.
constexpr double kShortestPauseSeconds = 1.5;
constexpr double kLongestPauseSeconds = 10;
constexpr double kKeptPauseSeconds = 1; // At each end of such a silence.

void markSilences(StudiedTake& take) {
    constexpr float kFaintest = 0.05F; // As a loudness; any key is above it.
    const auto framesIn = [](double seconds) { return std::lround(seconds / learned::kFrameSeconds); };
    const Index kept = framesIn(kKeptPauseSeconds);
    for (Index n = 0, silent = 0; n <= take.values.size(); ++n) {
        if (n == take.values.size() || take.values[n] > kFaintest) {
            if (take.pitched && n - silent >= framesIn(kShortestPauseSeconds)) {
                take.pauses.push_back({silent, n - silent});
            }
            if (n - silent > framesIn(kLongestPauseSeconds)) {
                take.values.segment(silent + kept, n - silent - 2 * kept).setConstant(-1);
            }
            silent = n + 1;
        }
    }
}

HeardTake heardAnew(const Guide& guide, const Audio& song, const learned::Hearing& hearing, const Task& task) {
    HeardTake heard{{*guide.audio, song, guide.start, learned::kRate, learned::kShape, task}};
    if (guide.chords) {
        heard.sketch = sketchOf(heard.take, true, task);
        const align::Whereabouts found =
            align::findTake(heard.sketch, landscapeOf(hearing, surroundingsOf(guide), task), {guide.start}, task);
        heard.delay = found.delay;
        heard.semitones = found.semitones;
    }
    return heard;
}

/// Chords are played in time, so one delay and one key do for the whole take.
void studyChords(const Guide& guide, const HeardTake& heard, const learned::Hearing& hearing, Studies& studies) {
    StudiedTake& studied = studies.takes.emplace_back(
        StudiedTake{guide.reach, hearing.secondsAt(std::lround(hearing.frameAt(guide.start - heard.delay))),
                    Vector::Zero(heard.take.loudness.size()), true, true});
    for (const align::Mark& mark : heard.sketch.notes) {
        const double begin = studied.start + static_cast<double>(2 * mark.frame) * learned::kFrameSeconds;
        studied.notes.push_back({begin, begin + 2 * learned::kFrameSeconds,
                                 static_cast<float>(learned::keyOfPitch(mark.column) + heard.semitones)});
    }
    studies.matches.push_back({guide.stem, guide.name, heard.delay, heard.semitones});
}

/// It replaces what an earlier take said there.
void writeTake(const StudiedTake& take, const learned::Hearing& hearing, Cue& cue) {
    const auto framesOf = [&](double begin, Index count) {
        return Run{std::lround(hearing.frameAt(begin)), count}.within({0, hearing.frames()});
    };
    const Index origin = std::lround(hearing.frameAt(take.start));
    const Run frames = framesOf(take.start, take.values.size());
    for (Index frame = frames.first; frame < frames.end(); ++frame) {
        const float value = take.values[frame - origin];
        if (value < 0) {
            continue;
        }
        if (cue.notes.size() > 0) {
            cue.notes.col(frame).setZero();
        }
        cue.said(Cue::NotesKnown, frame) = 0;
        cue.said(Cue::NotesExact, frame) = take.chords ? 1 : 0;
        cue.said(Cue::Rhythm, frame) = take.pitched ? 0 : value;
        cue.said(Cue::RhythmKnown, frame) = take.pitched ? 0 : 1;
        cue.said(Cue::Chordal, frame) = take.chordal;
        const bool paused =
            std::ranges::any_of(take.pauses, [&](Run pause) { return pause.within({frame - origin, 1}).count > 0; });
        cue.said(Cue::Paused, frame) = paused ? 1 : 0;
        cue.teaching[frame] = paused ? 0 : 1;
        if (take.pitched && !paused) {
            cue.addNote(frame, value);
        }
    }
    for (const Note& note : take.notes) {
        const Run held = framesOf(note.begin, std::lround((note.end - note.begin) / learned::kFrameSeconds));
        for (Index frame = held.first; frame < held.end(); ++frame) {
            cue.addNote(frame, note.key);
        }
    }
}

} // namespace

void studyGuides(const Hints& own, const Audio& song, const learned::Hearing& hearing, Studies& studies,
                 const Task& task) {
    const bool identified = !own.starts.empty() || !own.finds.empty(); // Then it is no guess what the take means.
    for (const Guide& guide : own.guides) {
        if (own.isReplaced(guide)) {
            continue;
        }
        const HeardTake heard = guide.heard ? *guide.heard : heardAnew(guide, song, hearing, task.silent());
        if (guide.chords) {
            studyChords(guide, heard, hearing, studies);
            continue;
        }
        const std::vector<align::Placement> pieces = placeOn(hearing, heard.take, guide.start, task.silent());
        const align::Placement& first = pieces.front();
        studies.matches.push_back({guide.stem, guide.name, first.delay, first.semitones, first.pitched});
        for (const align::Placement& placed : pieces) {
            studies.takes.push_back({.reach = guide.reach,
                                     .start = hearing.secondsAt(placed.frames.first),
                                     .values = placed.values,
                                     .pitched = placed.pitched,
                                     .chordal = identified ? 0 : placed.chordal});
            markSilences(studies.takes.back());
        }
    }
}

void readGuides(const Subject& subject, Cue& cue, const Task& /*task*/) {
    for (const StudiedTake& take : subject.studies.takes) {
        // The hints may have been narrowed to those that reach far.
        if (std::ranges::count(subject.hints.guides, take.reach, &Guide::reach) > 0) {
            writeTake(take, subject.hearing, cue);
        }
    }
}

} // namespace unbraid
