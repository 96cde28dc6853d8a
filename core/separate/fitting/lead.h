#pragma once

#include "core/dsp/pitch_line.h"
#include "core/factor/steered.h"
#include "core/learned/hearing.h"
#include "core/separate/fitting/analysis.h"

namespace unbraid {

/// The source-filter model of a pitched part.
struct Lead {
    Source source;          ///< Fixed combs, active only near the line, under smooth filters. Empty for an empty line.
    std::vector<int> notes; ///< The MIDI note nearest to each comb.
};

/// For any number of notes at a time: `activations` has a row for each of the `pitches`, peaking at 1.
Lead leadOver(const Matrix& activations, const Analysis& analysis, Random& random);

/// Such activations around a line that has a value for each frame of `grid`.
Matrix pitchesAlong(const PitchLine& line, const Grid& grid);

/// The same for written notes, which may be a little early or late. `notes` has a row for each of the network's
/// pitches, and a column for each frame of `hearing`.
Matrix pitchesOfNotes(const Matrix& notes, const learned::Hearing& hearing, const Grid& grid);

/// The mean of the combs that a lead has for a MIDI note.
Vector spectrumOfNote(int note, const Grid& grid, float power);

} // namespace unbraid
