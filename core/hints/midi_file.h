// Standard MIDI files.
#pragma once

#include "core/hints/hints.h"

namespace unbraid {

/// The tracks that have notes, in a file of format 0 or 1, with times in seconds. If there is only one, its channels
/// take their place. The sustain pedal holds notes, and the drum channel is a part of its own. Each part has a track
/// name that no other has. Throws Error, naming `name` and the cause.
std::vector<ScorePart> parseScore(const QByteArray& bytes, const QString& name);
std::vector<ScorePart> readScoreFile(const QString& path);

/// By its name, or else its first bytes.
bool isScoreFile(const QString& path);

/// The name of the stem for each part. `chosen` pairs a stem with a track, by its name or its number from 1, and leaves
/// the others to the rest. With none, each part has a stem of its own name. Throws Error, listing the tracks.
QStringList stemsOfParts(const std::vector<ScorePart>& parts, const std::vector<std::pair<QString, QString>>& chosen);

/// A file of one track, at the nearest keys.
QByteArray serializeNotes(const std::vector<Note>& notes, const QString& track);

} // namespace unbraid
