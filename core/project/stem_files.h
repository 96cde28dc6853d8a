// The files that other separators write.
#pragma once

#include <QStringList>

namespace unbraid {

/// The part that a file's name tells, in its own letter case: "vocals" for Demucs's and Spleeter's "vocals.wav", for
/// "Song - vocals.wav", and "Vocals" for Ultimate Vocal Remover's "1_Song_(Vocals).wav".
QString stemNameOfFile(const QString& path);

/// The sound files of the folder, or of the one below it that has any. Where there are several such folders, or the
/// files of several songs, only those named after `song`. A file of the whole mix is left out. Throws Error if that
/// leaves none.
QStringList stemFilesIn(const QString& folder, const QString& song);

/// The files among `paths`, and those in the folders among them.
QStringList stemFilesAmong(const QStringList& paths, const QString& song);

/// Whether files and folders hold stems rather than songs, by their names: half or more are called after a part, such
/// as "drums", or after `song`.
bool lookLikeStems(const QStringList& paths, const QString& song);

/// The names of the tracks after the first, if this is a file of Native Instruments' Stems format with that many
/// sound tracks.
QStringList stemTracksOf(const QString& path, qsizetype tracks);

} // namespace unbraid
