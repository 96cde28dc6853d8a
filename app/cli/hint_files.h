#pragma once

#include "app/cli/options.h"
#include "app/cli/terminal.h"
#include "core/hints/paint_file.h"
#include "core/project/project.h"

namespace unbraid::cli {

/// Decodes a file and prints its warnings. Throws Error.
Song readSong(const QString& path, Terminal& terminal, const Task& task);

/// The files that the hints name, read once for all songs of a batch.
class HintFiles {
public:
    /// Throws Error. `options` must outlive it.
    HintFiles(const Options& options, Terminal& terminal);

    /// Gives a song its stems and hints.
    void applyTo(Project& project) const;

private:
    const Options& options_;
    std::map<QString, AudioPtr> recordings_;
    std::vector<PaintFile> paint_;
};

} // namespace unbraid::cli
