// Each kind of hint is one file that writes into a stem's cue. Nothing after that knows which kinds exist.
#pragma once

#include "core/align/placement.h"
#include "core/hints/hints.h"
#include "core/learned/cue.h"
#include "core/learned/hearing.h"

namespace unbraid {

/// A guide as it lies on the song, note by note.
struct StudiedTake {
    Reach reach = Reach::Usual;
    double start = 0; ///< Of the first of its frames, which are the network's, in the song's seconds.
    Vector values;    ///< In each of those: see align::Placement. Negative where it says nothing.
    bool pitched = true;
    bool chords = false; ///< If so, `values` holds only rests, and the notes are in `notes`.
    std::vector<Note> notes;
    float chordal = 0;       ///< See align::Placement.
    std::vector<Run> pauses; ///< Among its frames: see Cue::Paused.
};

/// What takes long to work out of one stem's recordings, and does not change with paint.
struct Studies {
    std::vector<StudiedTake> takes;
    std::vector<GuideMatch> matches;
    learned::Timbre lent;       ///< By the examples that are not of drums.
    float lentPower = 0;        ///< Of the loudest of them, over the song's.
    std::vector<AudioPtr> kits; ///< The examples of drums.
};

/// The guides must have been laid on the song: see take_finder.h.
void studyGuides(const Hints& own, const Audio& song, const learned::Hearing& hearing, Studies& studies,
                 const Task& task);
void studyExamples(const Hints& own, const Audio& song, Studies& studies, const Task& task);

/// One stem and what was said of it, for a song or for a part of its hearing.
struct Subject {
    StemId stem = 0;
    const Hints& hints; ///< See Hints::about. The scores must have been laid on the song: see score_finder.h.
    const Studies& studies;
    const Audio& song;
    learned::Hearing hearing;

    /// Whether it is vocals, drums or bass by name, or drums by an example.
    bool named() const { return !hints.finds.empty() || (!hints.examples.empty() && !studies.lent.known()); }
    /// How it is followed, if a start or a name decides that and not its likeness.
    std::optional<learned::Likeness::Role> givenRole() const;
    Subject part(Run frames) const { return {stem, hints, studies, song, hearing.part(frames)}; }
};

learned::Cue readHints(const Subject& subject, const Task& task);

using HintReader = void(const Subject&, learned::Cue&, const Task&);
HintReader readExamples, readFinds, readGuides, readPaint, readScores, readStarts;

} // namespace unbraid
