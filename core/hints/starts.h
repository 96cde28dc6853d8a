// Stems from other separators, as people bring them.
#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

#include <QString>

namespace unbraid {

struct Conformed {
    Audio audio;
    double delay = 0; ///< Seconds that it was late.
    float gain = 1;   ///< What it had been multiplied by.
    QString news;     ///< Sentences on what was corrected. Empty if nothing was.
};

/// Brings a stem to the song's rate, channels, length, time, level and polarity. One that has them all is kept sample
/// for sample. Throws Cancelled, or Error naming `name` if it is no stem of this song.
Conformed conformStart(const Audio& start, const QString& name, const Audio& song, const Task& task = {});

/// Only the rate, channels and length, for a stem that is known to line up.
Audio shapedLike(const Audio& start, const Audio& song);

/// Undoes the gain of a stem that has the song's shape and lines up with it. Returns that gain.
float restoreLevel(Audio& start, const Audio& song);

} // namespace unbraid
