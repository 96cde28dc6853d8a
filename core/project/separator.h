// Large separators that the user has installed, run as child processes.
#pragma once

#include "core/base/audio.h"
#include "core/base/task.h"

#include <QStringList>

namespace unbraid {

struct Separator {
    QString program; ///< One of `separatorPrograms()`.
    QString model;   ///< Empty for the usual one.
};

QStringList separatorPrograms();

/// From "demucs" or "demucs:htdemucs_6s". Throws Error.
Separator parseSeparator(const QString& text);

/// How to install the program, as sentences for the user. Empty if it is installed.
QString whyMissing(const QString& program);

struct SeparatedStem {
    QString name;   ///< In lower case.
    AudioPtr audio; ///< With the song's rate, channels and length.
};

/// Throws Cancelled, after ending the program, or Error with the program's last words. It leaves no file behind.
std::vector<SeparatedStem> runSeparator(const Separator& separator, const Audio& song, const Task& task = {});

} // namespace unbraid
