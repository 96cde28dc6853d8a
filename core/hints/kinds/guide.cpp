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

/// Marks the long silences of a take as saying nothing.
Vector withoutLongSilences(Vector values) {
    constexpr float kFaintest = 0.05F; // As a loudness; any key is above it.
    const Index longest = std::lround(kLongestRestSeconds / learned::kFrameSeconds);
    const Index kept = std::lround(kKeptRestSeconds / learned::kFrameSeconds);
    for (Index n = 0, silent = 0; n <= values.size(); ++n) {
        if (n == values.size() || values[n] > kFaintest) {
            if (n - silent > longest) {
                values.segment(silent + kept, n - silent - 2 * kept).setConstant(-1);
            }
            silent = n + 1;
        }
    }
    return values;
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
        cue.chordal[frame] = take.chordal;
        cue.teaching[frame] = 1;
        if (take.pitched) {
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
            studies.takes.push_back({guide.reach,
                                     hearing.secondsAt(placed.frames.first),
                                     withoutLongSilences(placed.values),
                                     placed.pitched,
                                     false,
                                     {},
                                     identified ? 0 : placed.chordal});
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
