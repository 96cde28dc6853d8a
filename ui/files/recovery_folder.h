#pragma once

#include "core/device/tape.h"
#include "core/project/project.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <atomic>

namespace unbraid {

/// One document's unsaved work on disk: its song, its edits, and the tapes that are not among those yet. A lock tells
/// other running copies to leave it alone. `write`, `withdraw` and `read` are for one worker at a time.
class RecoveryFolder {
    Q_DECLARE_TR_FUNCTIONS(RecoveryFolder)

public:
    using Ptr = std::shared_ptr<RecoveryFolder>;

    struct Contents {
        Project project;
        std::vector<Taped> tapes;
    };

    /// The folder that holds them all.
    static QString root();
    /// A new and empty one.
    static Ptr create();
    /// Those that a run which is over has left with work in them, newest first.
    static std::vector<Ptr> claimOrphans();

    /// Use `create` or `claimOrphans`.
    explicit RecoveryFolder(const QString& path);
    /// Removes it from the disk, unless it is precious.
    ~RecoveryFolder();
    void setPrecious(bool precious) { precious_ = precious; }

    QString path() const { return folder_.path(); }
    QStringList tapes() const;
    /// Of the work that it holds. The origin is the path of its project file, if it has one.
    QString songName() const { return note()["song"].toString(); }
    QString origin() const { return note()["origin"].toString(); }
    QDateTime lastWritten() const;

    /// Stores the project, and then removes the tapes that it has absorbed. Throws Error or Cancelled.
    void write(const Project& project, const QString& origin, const QStringList& absorbed, const Task& task);
    /// Leaves nothing to recover, but keeps the song for the next `write`.
    void withdraw(const QStringList& absorbed);
    /// Throws Cancelled, or Error once it has set itself aside, so that it is never offered again.
    Contents read(const Task& task);

private:
    QJsonObject note() const;
    Contents readFiles(const Task& task) const;
    [[noreturn]] void setAside(const QString& cause);

    QDir folder_;
    QLockFile lock_;
    std::atomic<bool> precious_ = true;
};

} // namespace unbraid
