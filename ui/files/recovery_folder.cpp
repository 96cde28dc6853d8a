#include "ui/files/recovery_folder.h"

#include "core/base/error.h"
#include "core/base/safe_file.h"
#include "core/project/project_file.h"
#include "ui/sound/takes.h"

#include <QJsonDocument>
#include <QScopeGuard>
#include <QStandardPaths>
#include <QUuid>

namespace unbraid {
namespace {

constexpr auto kSongFile = "song.unbraid";
constexpr auto kEditsFile = "edits.unbraid";
/// In place of the edits while a take is sung over a project with no unsaved changes.
constexpr auto kUnchangedFile = "unchanged.unbraid";
constexpr auto kNoteFile = "note.json";
/// A folder that is there only during a recovery. If it is found, that recovery crashed.
constexpr auto kRecoveringMark = "recovering";

void removeFiles(const QStringList& paths) {
    for (const QString& path : paths) {
        QFile::remove(path);
    }
}

/// Why `read` failed, or an empty string if it did not.
QString failureOf(const std::function<void()>& read) {
    try {
        read();
    } catch (const Error& error) {
        return QString::fromUtf8(error.what());
    } catch (const std::bad_alloc&) {
        return RecoveryFolder::tr("There is not enough memory to read all of it.");
    }
    return {};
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
        if (found->claim()) {
            found->precious_ = found->holdsWork();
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

void RecoveryFolder::write(const Project& project, bool changed, const QString& origin, const QStringList& absorbed,
                           const Task& task) {
    const QString songPath = folder_.filePath(kSongFile);
    if (!lock_.isLocked() && QDir().mkpath(root())) { // The disk was full before.
        lock_.tryLock();
    }
    if (!QFileInfo::exists(songPath)) {
        QDir().mkpath(path());
        saveProject(Project(project.song()), songPath, task);
    }
    const QJsonObject wanted{{"song", project.song().name}, {"origin", origin}};
    if (note() != wanted) {
        writeFile(folder_.filePath(kNoteFile), QJsonDocument(wanted).toJson());
    }
    saveEdits(project, folder_.filePath(changed ? kEditsFile : kUnchangedFile), task);
    removeFiles(absorbed + QStringList(folder_.filePath(changed ? kUnchangedFile : kEditsFile)));
}

void RecoveryFolder::withdraw(const QStringList& absorbed) {
    removeFiles(absorbed + QStringList{folder_.filePath(kEditsFile), folder_.filePath(kUnchangedFile)});
}

RecoveryFolder::Contents RecoveryFolder::read(const Task& task) {
    if (folder_.exists(kRecoveringMark)) {
        giveUp(tr("The last try ended in a crash."));
    }
    folder_.mkdir(kRecoveringMark);
    const auto unmark = qScopeGuard([this] { folder_.rmdir(kRecoveringMark); });
    Contents contents = readProject(task);
    if (contents.project.empty()) {
        giveUp(contents.losses.join(u' '));
    }
    readTakes(contents);
    for (QString& loss : contents.losses) {
        loss = briefly(loss);
    }
    return contents;
}

QString RecoveryFolder::setAside() {
    precious_ = true;
    const QString aside = root() + "/damaged-" + folder_.dirName();
    return QDir::toNativeSeparators(QDir().rename(path(), aside) ? aside : path());
}

/// A power cut can leave anything in a lock file, or nothing, and QLockFile then takes it as held for ever. But an
/// owner that runs also holds a lock of the kernel's, and only that keeps the file from being removed as stale.
bool RecoveryFolder::claim() {
    return lock_.tryLock() || (lock_.removeStaleLockFile() && lock_.tryLock()) ||
           lock_.error() != QLockFile::LockFailedError; // Nobody holds it, but the disk is too full for a new one.
}

bool RecoveryFolder::holdsWork() const {
    const auto holdsSomething = [](const QString& tape) {
        bool begun = true;
        failureOf([&] { begun = !endedBeforeItBegan(readTape(tape)); });
        return begun;
    };
    return folder_.exists(kEditsFile) || std::ranges::any_of(tapes(), holdsSomething);
}

QJsonObject RecoveryFolder::note() const {
    QFile file(folder_.filePath(kNoteFile));
    return file.open(QIODevice::ReadOnly) ? QJsonDocument::fromJson(file.read(1 << 16)).object() : QJsonObject();
}

/// The project file that the work came from stands in for the song or the edits. It is empty if there is no song.
RecoveryFolder::Contents RecoveryFolder::readProject(const Task& task) const {
    Contents contents{.origin = note()["origin"].toString()};
    const auto succeeds = [&](const std::function<void()>& read) {
        const QString failure = failureOf(read);
        if (!failure.isEmpty()) {
            contents.losses << failure;
        }
        return failure.isEmpty();
    };
    const auto fallBackOnOrigin = [&] {
        Project saved;
        failureOf([&] { saved = contents.origin.isEmpty() ? Project() : loadProject(contents.origin, task); });
        const bool sameSong = !saved.empty() && (contents.project.empty() ? saved.song().name == songName()
                                                                          : saved.audio() == contents.project.audio());
        if (sameSong) {
            contents.project = std::move(saved);
        } else {
            contents.origin.clear(); // Saving must not put less in its place.
        }
    };
    Project& project = contents.project;
    if (!succeeds([&] { project = loadProject(folder_.filePath(kSongFile), task.part(0, 0.7)); })) {
        fallBackOnOrigin();
    }
    const QString edits = folder_.filePath(folder_.exists(kEditsFile) ? kEditsFile : kUnchangedFile);
    if (!project.empty() && (!QFileInfo::exists(edits) ||
                             !succeeds([&] { project = loadEdits(edits, project.song().audio, task.part(0.7, 1)); }))) {
        fallBackOnOrigin();
    }
    return contents;
}

void RecoveryFolder::readTakes(Contents& contents) const {
    for (const QString& tape : tapes()) {
        const QString failure = failureOf([&] {
            const Taped whole = readTape(tape);
            if (endedBeforeItBegan(whole)) {
                return;
            }
            Taped take = wantedPart(whole);
            if (take.audio.peak() == 0) {
                throw Error(tr("No sound was found in the take “%1”.").arg(QFileInfo(tape).fileName()));
            }
            contents.takes.push_back(std::move(take));
            if (whole.garbled) {
                throw Error(tr("Parts of the take “%1” were damaged, and are silent.").arg(QFileInfo(tape).fileName()));
            }
        });
        if (!failure.isEmpty()) {
            contents.losses << failure;
        }
    }
}

/// Without the folder's path, which is long and is about to change.
QString RecoveryFolder::briefly(const QString& cause) const {
    return QString(cause).remove(QDir::toNativeSeparators(path() + u'/'));
}

void RecoveryFolder::giveUp(const QString& cause) {
    throw Error(tr("The unsaved work cannot be recovered. What is left of it has been set aside in “%1”. %2")
                    .arg(setAside(), briefly(cause)));
}

} // namespace unbraid
