// What the user tells a split. Two hints are equal if they share the same audio object.
#pragma once

#include "core/base/audio.h"
#include "core/hints/stroke.h"

#include <QFlags>
#include <QString>

namespace unbraid {

/// A take sung or played along with the song. Where takes for one stem overlap, the later in the list counts.
/// Where there is none, the stem is "not told", and the method looks for it with what it has learned.
struct Guide {
    StemId stem = 0;
    QString name;
    AudioPtr audio;
    double start = 0; ///< Where in the song its first sample lies, in seconds. The method corrects a small error.
    Reach reach = Reach::Usual;

    TimeRange range() const { return {start, start + audio->seconds()}; }
    bool operator==(const Guide&) const = default;
};

/// How a guide was laid on the song.
struct GuideMatch {
    StemId stem = 0;
    QString name;
    double delay = 0;    ///< Seconds that the guide is late.
    int semitones = 0;   ///< Added to the guide to reach the song.
    bool pitched = true; ///< False if it has no usable pitch, so that its timing led.
    bool found = true;   ///< False if neither its notes nor its timing fit the song, so that it was left out.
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

enum class HintKind { Guide = 1, Example = 2, Start = 4, Paint = 8, Find = 16 };
using HintKinds = QFlags<HintKind>;
Q_DECLARE_OPERATORS_FOR_FLAGS(HintKinds)

struct Hints {
    std::vector<Guide> guides;
    std::vector<Clip> examples;
    std::vector<Clip> starts; ///< Each has the song's rate, channels and length: see `conformStart`.
    std::vector<Stroke> paint;
    std::vector<Find> finds;

    HintKinds kinds() const;
    /// Whether one of `guides` counts for nothing, because a later take for its stem covers it.
    bool isReplaced(const Guide& guide) const;

    /// Calls `visit` on each of the five lists, whose items all have a `stem`.
    template <class Visit>
    void forEachList(Visit visit) {
        visit(guides), visit(examples), visit(starts), visit(paint), visit(finds);
    }

    bool operator==(const Hints&) const = default;
};

/// Brings a stem from another separator to the song's rate, channels and length.
/// Throws Error, naming `name`, if its length is too far off for it to be a stem of this song.
Audio conformStart(const Audio& start, const QString& name, const Audio& song);

} // namespace unbraid
