// The .unbraid file: see docs/files.md. Any thread may call these. They throw Cancelled, or Error naming the file and
// the cause.
#pragma once

#include "core/project/project.h"

namespace unbraid {

inline constexpr auto kProjectSuffix = ".unbraid";

/// Whatever happens, `path` holds either its former content or the whole project.
void saveProject(const Project& project, const QString& path, const Task& task = {}, bool overwrite = true);

Project loadProject(const QString& path, const Task& task = {});

/// Whether a file is meant as a project rather than as a song, by its content or else its name. It never throws.
bool isProjectFile(const QString& path);

/// The same without the song's audio, for an autosave, which keeps that only once.
void saveEdits(const Project& project, const QString& path, const Task& task = {});
Project loadEdits(const QString& path, const AudioPtr& song, const Task& task = {});

} // namespace unbraid
