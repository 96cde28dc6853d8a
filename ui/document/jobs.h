#pragma once

#include "core/base/task.h"

#include <QObject>
#include <QThreadPool>
#include <map>

namespace unbraid {

/// Work that is too long for the GUI thread.
struct Job {
    using Finish = std::function<void()>;

    QString title; ///< For the status bar, such as "Exporting…". A job without one is not shown there.
    /// Runs on a worker, so it must own what it reads. What it returns runs on the GUI thread, unless the job was
    /// cancelled meanwhile. Both may throw Error, which is shown to the user.
    std::function<Finish(const Task&)> work;
    /// Runs on the GUI thread if the job failed or was cancelled.
    Finish abandoned;
    /// Whether it runs to its end even if another song is opened or the program quits, as a save must.
    bool essential = false;
};

/// The running jobs. Use it from the GUI thread.
class Jobs : public QObject {
    Q_OBJECT

public:
    using Id = int; ///< Never 0.

    struct Progress {
        Id id = 0;
        QString title;
        double fraction = 0;
    };

    Jobs();
    /// Waits for the workers, and runs nothing more on the GUI thread.
    ~Jobs() override;

    Id start(Job job);
    /// Returns at once, and the worker stops when it next checks. An id that is over is ignored.
    void cancel(Id id);
    void cancelInessential();

    bool idle() const { return running_.empty(); }
    /// Of the newest job that has a title. Its id is 0 if there is none.
    Progress progress() const;

signals:
    void changed();
    void failed(const QString& message);

private:
    struct Running {
        Job job;
        std::stop_source stop;
        double fraction = 0;
    };

    void advance(Id id, double fraction);
    void conclude(Id id, const Job::Finish& finish, QString error);

    std::map<Id, Running> running_;
    Id lastId_ = 0;
    QThreadPool pool_;
};

} // namespace unbraid
