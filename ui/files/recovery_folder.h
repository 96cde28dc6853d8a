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
/// other running copies to leave it alone. What changes or reads it is for one thread at a time.
class RecoveryFolder {
    Q_DECLARE_TR_FUNCTIONS(RecoveryFolder)

public:
    using Ptr = std::shared_ptr<RecoveryFolder>;

    struct Contents {
        Project project;
        QString origin;           ///< The project file that saving may replace, or empty.
        std::vector<Taped> takes; ///< Each is the wanted part of a tape.
        QStringList losses;       ///< A sentence for each file that could not be read whole.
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
    /// Of the work that it holds.
    QString songName() const { return note()["song"].toString(); }
    QDateTime lastWritten() const;

    /// Stores the project, and then removes the tapes that it has absorbed. One that is not `changed` is only there for
    /// the take that is being sung, and is not offered by itself. Throws Error or Cancelled.
    void write(const Project& project, bool changed, const QString& origin, const QStringList& absorbed,
               const Task& task);
    /// Leaves nothing to recover, but keeps the song for the next `write`.
    void withdraw(const QStringList& absorbed);
    /// Reads all that can be read. Throws Cancelled, or Error once it has set itself aside, if even the song is lost.
    Contents read(const Task& task);
    /// Keeps all its files for the user, where they are never offered again. Returns that place.
    QString setAside();

private:
    bool claim();
    bool holdsWork() const;
    QJsonObject note() const;
    Contents readProject(const Task& task) const;
    void readTakes(Contents& contents) const;
    QString briefly(const QString& cause) const;
    [[noreturn]] void giveUp(const QString& cause);

    QDir folder_;
    QLockFile lock_;
    std::atomic<bool> precious_ = true;
};

} // namespace unbraid
