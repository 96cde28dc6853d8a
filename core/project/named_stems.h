// Hints from files and the command line know stems by name.
#pragma once

#include "core/hints/paint_file.h"
#include "core/project/project.h"

namespace unbraid {

/// The stem of that name, in any letter case, in the split of `source`. It is added if there is none, and so is the
/// split, with a rest called `restName`. kRestName always means the rest, and needs a split that exists.
StemId stemNamed(Project& project, StemId source, const QString& name, const QString& restName = kRestName);

/// Appends a file's strokes to the split of `source`, adding the stems that it names.
/// Throws Error if there is no such split and the file names no stem but the rest.
void importPaint(Project& project, StemId source, const PaintFile& paint, const QString& restName = kRestName);

/// Gives each of a MIDI file's parts to the stem that `stems` names for it, in place of an earlier score of that name.
void importScore(Project& project, StemId source, std::vector<ScorePart> parts, const QStringList& stems,
                 const QString& restName = kRestName);

/// The paint of the split of `source`.
PaintFile exportPaint(const Project& project, StemId source);

} // namespace unbraid
