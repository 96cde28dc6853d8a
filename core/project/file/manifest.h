// A project as JSON, with its samples and matrices in further entries of the archive.
#pragma once

#include "core/project/file/archive.h"
#include "core/project/project.h"

namespace unbraid {

inline constexpr auto kManifestFormat = "unbraid";
inline constexpr int kManifestVersion = 1;

/// Adds to `entries` what the manifest refers to. The project must outlive them.
QByteArray writeManifest(const Project& project, bool withSong, std::vector<ArchiveEntry>& entries);

/// `song` stands in where the manifest was written without it. Trusts nothing, and throws Error.
Project readManifest(const QByteArray& manifest, ArchiveReader& archive, const AudioPtr& song);

/// Throws Error for a manifest of more bytes than will be read.
void requireManifestFits(qint64 bytes);

} // namespace unbraid
