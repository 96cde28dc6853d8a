// From sound to notes.
#pragma once

#include "core/align/note.h"
#include "core/base/audio.h"
#include "core/base/task.h"
#include "core/dsp/pitch_line.h"

namespace unbraid {

/// Cuts a line into notes on whole keys of its own tuning, through vibrato and slides.
std::vector<Note> notesOfLine(const PitchLine& line);

/// The notes that the network hears in a stem of `song`, any number at once. There are none if most of its sound has
/// no pitch.
std::vector<Note> transcribe(const Audio& stem, const Audio& song, const Task& task = {});

} // namespace unbraid
