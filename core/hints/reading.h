// Each kind of hint is one file that writes into a stem's cue. Nothing after that knows which kinds exist.
#pragma once

#include "core/hints/hints.h"
#include "core/learned/cue.h"
#include "core/learned/hearing.h"

namespace unbraid {

/// The song that hints are read against, and the stems that it is divided into, the rest last.
struct Subject {
    const Audio& song;
    const learned::Hearing& hearing;
    std::span<const StemId> stems;
};

/// What the hints say of one stem.
struct Reading {
    learned::Cue cue;
    std::vector<GuideMatch> matches;

    /// Whether anything points at the stem. Paint for other stems does not.
    bool pointed() const { return cue.timbre.known() || !cue.teaching.isZero(); }
};

/// The guides and scores must have been laid on the song: see take_finder.h and score_finder.h.
Reading readHints(const Hints& hints, StemId stem, const Subject& subject, const Task& task);

using HintReader = void(const Hints&, StemId, const Subject&, Reading&, const Task&);
HintReader readExamples, readFinds, readGuides, readPaint, readScores, readStarts;

} // namespace unbraid
