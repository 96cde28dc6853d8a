#include "ui/files/recovery_folder.h"

#include "core/base/error.h"
#include "core/project/project_file.h"

#include <QJsonDocument>
#include <QSaveFile>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QUuid>

namespace unbraid {
namespace {

constexpr auto kSongFile = "song.unbraid";
constexpr auto kEditsFile = "edits.unbraid";
constexpr auto kNoteFile = "note.json";
/// A folder that is there only during a recovery. If it is found, that recovery crashed.
constexpr auto kRecoveringMark = "recovering";

void removeFiles(const QStringList& paths) {
    for (const QString& path : paths) {
        QFile::remove(path);
    }
}

} // namespace

QString RecoveryFolder::root() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

RecoveryFolder::Ptr RecoveryFolder::create() {
    const auto made = std::make_shared<RecoveryFolder>(root() + "/work-" + QUuid::createUuid().toString(QUuid::Id128));
    made->precious_ = false;
    // The lock comes first, so that no other copy ever sees the folder without it. A failure shows in `write`.
    if (QDir().mkpath(root()) && made->lock_.tryLock()) {
        QDir().mkdir(made->path());
    }
    return made;
}

std::vector<RecoveryFolder::Ptr> RecoveryFolder::claimOrphans() {
    std::vector<Ptr> orphans;
    for (const QFileInfo& entry : QDir(root()).entryInfoList({"work-*"}, QDir::Dirs, QDir::Time)) {
        const auto found = std::make_shared<RecoveryFolder>(entry.filePath());
        if (found->lock_.tryLock()) {
            found->precious_ = found->folder_.exists(kEditsFile) || !found->tapes().isEmpty();
            if (found->precious_) {
                orphans.push_back(found);
            }
        }
    }
    return orphans;
}

RecoveryFolder::RecoveryFolder(const QString& path) : folder_(path), lock_(path + ".lock") {
    lock_.setStaleLockTime(0); // A lock is stale when its process is gone, and never by age.
}

RecoveryFolder::~RecoveryFolder() {
    if (!precious_) {
        folder_.removeRecursively();
    }
}

QStringList RecoveryFolder::tapes() const {
    QStringList paths;
    for (const QFileInfo& entry : QDir(path()).entryInfoList({"*.wav"}, QDir::Files, QDir::Name)) {
        paths << entry.filePath();
    }
    return paths;
}

QDateTime RecoveryFolder::lastWritten() const {
    return QFileInfo(path()).lastModified();
}

void RecoveryFolder::write(const Project& project, const QString& origin, const QStringList& absorbed,
                           const Task& task) {
    const QString songPath = folder_.filePath(kSongFile);
    if (!QFileInfo::exists(songPath)) {
        QDir().mkpath(path());
        saveProject(Project(project.song()), songPath, task);
    }
    const QJsonObject wanted{{"song", project.song().name}, {"origin", origin}};
    if (QSaveFile file(folder_.filePath(kNoteFile)); note() != wanted && file.open(QIODevice::WriteOnly)) {
        file.write(QJsonDocument(wanted).toJson());
        file.commit(); // The work can be recovered without it.
    }
    saveEdits(project, folder_.filePath(kEditsFile), task);
    removeFiles(absorbed);
}

void RecoveryFolder::withdraw(const QStringList& absorbed) {
    removeFiles(absorbed + QStringList(folder_.filePath(kEditsFile)));
}

RecoveryFolder::Contents RecoveryFolder::read(const Task& task) {
    if (folder_.exists(kRecoveringMark)) {
        setAside(tr("The last try ended in a crash."));
    }
    folder_.mkdir(kRecoveringMark);
    const auto unmark = qScopeGuard([this] { folder_.rmdir(kRecoveringMark); });
    try {
        return readFiles(task);
    } catch (const Error& error) {
        setAside(QString::fromUtf8(error.what()));
    }
}

QJsonObject RecoveryFolder::note() const {
    QFile file(folder_.filePath(kNoteFile));
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.read(1 << 16)).object() : QJsonObject();
}

RecoveryFolder::Contents RecoveryFolder::readFiles(const Task& task) const {
    Contents contents{loadProject(folder_.filePath(kSongFile), task.part(0, 0.7))};
    if (folder_.exists(kEditsFile)) {
        contents.project = loadEdits(folder_.filePath(kEditsFile), contents.project.song().audio, task.part(0.7, 1));
    }
    for (const QString& tape : tapes()) {
        contents.tapes.push_back(readTape(tape));
    }
    return contents;
}

void RecoveryFolder::setAside(const QString& cause) {
    const QString aside = root() + "/damaged-" + folder_.dirName();
    const QString place = QDir().rename(path(), aside) ? aside : path();
    throw Error(
        tr("The unsaved work cannot be recovered. What is left of it has been set aside in “%1”. %2")
            .arg(QDir::toNativeSeparators(place), QString(cause).remove(QDir::toNativeSeparators(path() + u'/'))));
}

} // namespace unbraid
