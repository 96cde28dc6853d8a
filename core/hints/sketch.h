#pragma once

#include "core/align/landscape.h"
#include "core/align/take.h"

namespace unbraid {

/// What takes long to work out of a take.
struct HeardTake {
    align::Take take;
    align::Sketch sketch;
    double delay = 0; ///< See align::Whereabouts.
    int semitones = 0;
};

/// Whether a take mostly has several notes at once, as one played on a guitar or a piano does.
bool hasChords(const align::Take& take, const Task& task);

/// A take's notes and onsets on the network's pitches, at half its frames. With `chords`, the network hears the notes.
align::Sketch sketchOf(const align::Take& take, bool chords, const Task& task);

} // namespace unbraid
