#pragma once

#include "core/learned/scales.h"
#include "core/learned/timbre.h"

namespace unbraid::learned {

/// All that was said about one stem, in the one form that Answer takes. Each matrix has a column for each frame of a
/// Hearing, and is empty until something is written to it. core/hints writes them.
struct Cue {
    /// The rows of `said`, each from 0 to 1.
    enum Said {
        NotesKnown,
        NotesExact, ///< They are all there and in tune, as a score's are.
        Rhythm,     ///< How loud a guide without pitch is.
        RhythmKnown,
        RoughKnown,
        Vocals,
        Drums,
        Bass,
        TimbreKnown,
        TimbreLent, ///< It comes from an example, at least in part.
        Paused,     ///< A take is silent for so long that its singer may have left a phrase out. Notes are unknown.
        Chordal,    ///< How likely the notes are only a vague voice of the stem's chords.
        SaidCount,
    };

    explicit Cue(Index frames) : said(Matrix::Zero(SaidCount, frames)), teaching(Vector::Zero(frames)) {}

    Matrix said;
    Matrix notes;        ///< A row a pitch: see `markNote`.
    Matrix paintFor;     ///< A row a band, from 0 to 1.
    Matrix paintAgainst; ///< Likewise, but thicker under a stroke that is aimed at one sound.
    Matrix swept;        ///< The part of that which sweeps around the stem's own paint. Answer does not take it.
    Matrix rough;        ///< Another separator's share of each band.
    Timbre timbre;
    Vector teaching; ///< How much each frame teaches the stem's timbre: 1 or more where the user has pointed at it.

    /// Adds a note, as a MIDI key with a fraction, to those of a frame. 0 is a rest.
    void addNote(Index frame, double key) {
        if (notes.size() == 0) {
            notes.setZero(kPitches, said.cols());
        }
        markNote(values(notes, {frame, 1}), key);
        said(NotesKnown, frame) = teaching[frame] = 1;
        said(Paused, frame) = 0;
    }

    /// Its exact notes alone, or nothing if it has none.
    Matrix writtenNotes() const {
        const Vector exact = said.row(NotesExact);
        return notes.size() > 0 && !exact.isZero() ? Matrix(notes * exact.asDiagonal()) : Matrix();
    }
};

} // namespace unbraid::learned
