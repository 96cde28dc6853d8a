#pragma once

#include "core/project/project.h"

#include <QJsonArray>
#include <QJsonObject>

namespace unbraid::cli {

/// The settings, costs and guide matches of a project's first split.
QJsonObject describeFit(const Project& project);

/// One line on how a guide was laid on the song.
QString describeMatch(const GuideMatch& match);

/// Throws Error.
void writeReport(const QString& path, const QJsonArray& songs, bool overwrite);

} // namespace unbraid::cli
