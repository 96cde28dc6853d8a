#pragma once

#include "core/hints/hints.h"
#include "core/learned/hearing.h"

namespace unbraid {

/// Lays the parts of one MIDI file on a song.
ScoreMatch layScore(std::vector<ScorePart> parts, const learned::Hearing& hearing, const Task& task = {});

} // namespace unbraid
