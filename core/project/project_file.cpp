#include "core/project/project_file.h"

#include "core/base/paths.h"
#include "core/base/safe_file.h"
#include "core/base/text.h"
#include "core/project/file/manifest.h"

#include <QDir>

namespace unbraid {
namespace {

constexpr auto kManifestEntry = "project.json";

/// Runs `work`, and puts the path and the cause of any failure into `message`.
template <class Work>
auto naming(const QString& path, const QString& message, Work work) {
    try {
        return work();
    } catch (const WriteFailure& error) {
        throw Error(message.arg(QDir::toNativeSeparators(path), error.cause()));
    } catch (const Error& error) {
        throw Error(message.arg(QDir::toNativeSeparators(path), QString::fromUtf8(error.what())));
    } catch (const std::bad_alloc&) {
        throw Error(message.arg(QDir::toNativeSeparators(path), Core::tr("There is not enough memory for it.")));
    }
}

void saveArchive(const Project& project, const QString& path, bool withSong, const Task& task, bool overwrite) {
    naming(path, Core::tr("Cannot save “%1”: %2"), [&] {
        std::vector<ArchiveEntry> entries;
        const QByteArray manifest = writeManifest(project, withSong, entries);
        entries.insert(entries.begin(), {kManifestEntry, {std::as_bytes(std::span(manifest))}});
        writeArchive(path, entries, task, overwrite);
    });
}

} // namespace

void saveProject(const Project& project, const QString& path, const Task& task, bool overwrite) {
    saveArchive(project, path, true, task, overwrite);
}

void saveEdits(const Project& project, const QString& path, const Task& task) {
    saveArchive(project, path, false, task, true);
}

Project loadProject(const QString& path, const Task& task) {
    return loadEdits(path, nullptr, task);
}

Project loadEdits(const QString& path, const AudioPtr& song, const Task& task) {
    return naming(path, Core::tr("Cannot open “%1”: %2"), [&] {
        ArchiveReader archive(path, task);
        const std::optional<qint64> size = archive.sizeOf(kManifestEntry);
        if (!size) {
            throw Error(Core::tr("It is not an Unbraid project."));
        }
        requireManifestFits(*size);
        QByteArray manifest(*size, Qt::Uninitialized);
        archive.read(kManifestEntry, std::as_writable_bytes(std::span(manifest)));
        return readManifest(manifest, archive, song);
    });
}

bool isProjectFile(const QString& path) {
    constexpr qint64 kFirstName = 30; // Where a zip names its first entry.
    QFile file;
    const bool readable = typeAt(path) == std::filesystem::file_type::regular && openToRead(file, path);
    const QByteArray head = readable ? file.read(64) : QByteArray();
    return (head.startsWith("PK") && head.mid(kFirstName).startsWith(kManifestEntry)) ||
           path.endsWith(kProjectSuffix, Qt::CaseInsensitive);
}

} // namespace unbraid
