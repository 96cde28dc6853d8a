#pragma once

#include "app/cli/options.h"
#include "app/cli/terminal.h"
#include "core/hints/paint_file.h"
#include "core/project/project.h"

namespace unbraid::cli {

/// The files that the hints name, read once for all songs of a batch.
class HintFiles {
public:
    /// Throws Error. `options` must outlive it.
    HintFiles(const Options& options, Terminal& terminal);

    /// The names of the stems that every song will get.
    QStringList stemNames() const;

    /// Gives a song its stems and hints.
    void applyTo(Project& project) const;

private:
    void addStems(Project& project) const;

    const Options& options_;
    std::map<QString, AudioPtr> recordings_;
    std::vector<PaintFile> paint_;
};

} // namespace unbraid::cli
