// What the user tells a split. Two hints are equal if they share the same audio object.
#pragma once

#include "core/align/note.h"
#include "core/align/passage.h"
#include "core/base/audio.h"
#include "core/hints/stroke.h"

#include <QFlags>
#include <QString>

namespace unbraid {

/// As a guide's slack: longer than any song.
inline constexpr double kAnywhere = 1e6;

struct HeardTake;

/// A take sung or played along with the song. Where takes for one stem overlap, the later in the list counts.
/// Where there is none, the stem is "not told", and the method looks for it with what it has learned.
struct Guide {
    StemId stem = 0;
    QString name;
    AudioPtr audio;
    double start = 0; ///< Where in the song its first sample lies, in seconds. The method corrects a small error.
    Reach reach = Reach::Usual;
    double slack = 0;    ///< How many seconds from `start` it is looked for, if it does not fit there.
    bool chords = false; ///< Whether it has several notes at once. That is found out when it is laid on the song.
    std::shared_ptr<const HeardTake>
        heard; ///< What laying has worked out of it already, if anything. It is not stored.

    TimeRange range() const { return {start, start + audio->seconds()}; }
    bool operator==(const Guide&) const = default;
};

/// How a guide was laid on the song.
struct GuideMatch {
    StemId stem = 0;
    QString name;
    double delay = 0;      ///< Seconds that the guide is late, from the start of its first passage.
    int semitones = 0;     ///< Added to the guide to reach the song.
    bool pitched = true;   ///< False if it has no usable pitch, so that its timing led.
    bool found = true;     ///< False if neither its notes nor its timing fit the song, so that it was left out.
    bool replaced = false; ///< Whether later takes cover it.
    bool chords = false;
    std::vector<Passage> passages;          ///< More than one if it was paused.
    std::vector<double> others;             ///< Other starts at which it fits, where the music repeats.
    std::shared_ptr<const HeardTake> heard; ///< For its piece, if that is the whole take. It is not stored.
};

/// One track of a MIDI file. Those of one `name` are laid on the song together, so the tracks that no stem is wanted
/// for belong to the rest.
struct ScorePart {
    StemId stem = 0;
    QString name; ///< Of the file.
    QString track;
    std::vector<Note> notes;
    bool drums = false;

    bool operator==(const ScorePart&) const = default;
};

/// How a score was laid on the song.
struct ScoreMatch {
    QString name;
    bool found = false;
    double semitones = 0;         ///< Added to it to reach the song, with a fraction for the tuning.
    std::vector<ScorePart> parts; ///< In the song's time and key. None if it was not found.
};

/// A recording for a stem: an example of its kind of sound, or a rough version of it from another separator.
struct Clip {
    StemId stem = 0;
    QString name;
    AudioPtr audio;

    bool operator==(const Clip&) const = default;
};

enum class Part { Vocals, Drums, Bass };

/// A stem to find with no more to go on than what kind of part it is.
struct Find {
    StemId stem = 0;
    Part part = Part::Vocals;

    bool operator==(const Find&) const = default;
};

enum class HintKind { Guide = 1, Example = 2, Start = 4, Paint = 8, Find = 16, Score = 32 };
using HintKinds = QFlags<HintKind>;
Q_DECLARE_OPERATORS_FOR_FLAGS(HintKinds)

struct Hints {
    std::vector<Guide> guides;
    std::vector<Clip> examples;
    std::vector<Clip> starts; ///< Each has the song's rate, channels and length: see `conformStart`.
    std::vector<Stroke> paint;
    std::vector<Find> finds;
    std::vector<ScorePart> scores;

    HintKinds kinds() const;
    /// Whether one of `guides` counts for nothing, because a later take for its stem covers it.
    /// That cannot be told of takes with slack.
    bool isReplaced(const Guide& guide) const;

    /// Removes the scores of which every part belongs to the rest.
    void dropUnusedScores(StemId rest);

    /// One stem's hints, with all the paint, since other stems' counts against it.
    Hints about(StemId stem) const;

    /// Whether the two differ at most in paint. Guides are compared by their samples, since laying cuts them anew.
    bool sameButForPaint(const Hints& other) const;

    /// Calls `visit` on each of the lists, whose items all have a `stem`.
    template <class Visit>
    void forEachList(Visit visit) {
        visit(guides), visit(examples), visit(starts), visit(paint), visit(finds), visit(scores);
    }

    bool operator==(const Hints&) const = default;
};

} // namespace unbraid
