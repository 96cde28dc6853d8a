// Where a take lies in a song.
#pragma once

#include "core/align/take.h"

namespace unbraid::align {

inline constexpr float kBleed = 0.03F; ///< Of the whole song is heard with each part, whose share may be wrong.

/// A song's magnitudes, and each cell's share of its vocals, drums, bass and other instruments. A part stands out
/// better against its own kind than against the whole.
struct Backdrop {
    Grid grid;
    Matrix magnitudes;
    Matrix vocals;
    Matrix drums;
    Matrix bass;
    Matrix other;
    float polyphonic = 0; ///< The part of the other instruments' notes that is on keyboards and guitars.
};

struct Placement {
    bool found = false;  ///< Whether its notes or its timing fit the song. If not, the rest is a guess.
    bool pitched = true; ///< False if only its timing fits.
    double delay = 0;    ///< Seconds that it is late.
    int semitones = 0;   ///< Added to it to reach the song.
    Run frames;          ///< Of the backdrop, that it covers.
    Vector values;       ///< In each of those: the MIDI key, or 0 in a rest; without pitch, the loudness.
    /// From 0 to 1: how likely it was sung along with chords, since its few notes fit each of their voices.
    float chordal = 0;
    bool plain = false;     ///< Its notes fit better than chance nearly ever does.
    bool contested = false; ///< They do not, and other notes would fit as well.
};

/// The take begins at about `start` seconds of the backdrop, and has its frame rate.
Placement place(const Take& take, double start, const Backdrop& song, const Task& task = {});

} // namespace unbraid::align
