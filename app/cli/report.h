#pragma once

#include "core/project/project.h"

#include <QJsonArray>
#include <QJsonObject>

namespace unbraid::cli {

/// The settings, costs and matches of a project's first split.
QJsonObject describeFit(const Project& project);

/// A line on how each guide and score was laid on the song.
QStringList describeMatches(const Fit& fit);

/// Throws Error.
void writeReport(const QString& path, const QJsonArray& songs, bool overwrite);

} // namespace unbraid::cli
