#include "tests/fuzz/targets.h"

#include "core/base/error.h"
#include "core/project/file/manifest.h"
#include "core/project/named_stems.h"
#include "core/project/project_file.h"
#include "core/project/render.h"

#include <QTemporaryFile>

namespace unbraid::test {
namespace {

void renderStart(const Project& project) {
    renderStems(project, project.leaves(), {0, 256});
}

Project projectOf(const QByteArray& bytes) {
    if (!bytes.startsWith("PK")) {
        ArchiveReader sample(UNBRAID_SOURCE_DIR "/tests/project/data/version-1.unbraid", {});
        return readManifest(bytes, sample, nullptr);
    }
    QTemporaryFile file;
    if (!file.open() || file.write(bytes) != bytes.size() || !file.flush()) {
        qFatal("Cannot write a temporary file.");
    }
    return loadProject(file.fileName());
}

} // namespace

bool fuzzPaint(const QByteArray& bytes) {
    try {
        const PaintFile paint = parsePaint(bytes, "fuzz");
        Project project({"silence", share(Audio(8000, 1, 256))});
        importPaint(project, kSongStem, paint);
        renderStart(project);
        return true;
    } catch (const Error&) {
        return false;
    }
}

bool fuzzProject(const QByteArray& bytes) {
    try {
        const Project project = projectOf(bytes);
        renderStart(project);
        std::vector<ArchiveEntry> entries;
        writeManifest(project, true, entries);
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace unbraid::test
