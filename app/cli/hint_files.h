#pragma once

#include "app/cli/options.h"
#include "app/cli/terminal.h"
#include "core/hints/paint_file.h"
#include "core/project/project.h"

#include <QJsonArray>

namespace unbraid::cli {

/// The files that the hints name, read once for all songs of a batch.
class HintFiles {
public:
    /// Throws Error. `options` must outlive it.
    HintFiles(const Options& options, Terminal& terminal);

    /// The names of the stems that every song will get. A separator adds its own.
    QStringList stemNames() const;

    /// Gives a song its stems and hints. Returns the report on its starts.
    QJsonArray applyTo(Project& project, Terminal& terminal, const Task& task) const;

private:
    void addStems(Project& project) const;

    const Options& options_;
    std::map<QString, AudioPtr> recordings_;
    std::vector<PaintFile> paint_;
    std::vector<ScorePart> score_;
    QStringList scoreStems_; ///< For each of its parts.
};

} // namespace unbraid::cli
