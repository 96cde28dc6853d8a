#include "ui/files/autosave.h"

#include "core/base/error.h"
#include "ui/sound/studio.h"

#include <QElapsedTimer>

namespace unbraid {
namespace {

constexpr int kShortestPause = 1000;
constexpr int kLongestPause = 30000;

} // namespace

Autosave::Autosave(Document& document, Studio& studio) : document_(document), studio_(studio) {
    pause_.setSingleShot(true);
    pause_.setInterval(kShortestPause);
    connect(&pause_, &QTimer::timeout, this, &Autosave::store);
    connect(&document, &Document::opened, this, [this] { moveInto(RecoveryFolder::create()); });
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Autosave::noteChange);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, &Autosave::noteChange);
    connect(&document.fitter(), &Fitter::fitted, this, &Autosave::storeSoon);
    connect(&studio, &Studio::planChanged, this, [this] {
        noteChange();
        store(); // A tape is of little use without its song.
    });
    moveInto(document.project().empty() ? nullptr : RecoveryFolder::create());
}

void Autosave::resume(const RecoveryFolder::Ptr& folder, RecoveryFolder::Contents contents) {
    for (Taped& take : contents.takes) {
        addRecording(contents.project, std::move(take));
    }
    document_.open(std::move(contents.project));
    origin_ = contents.origin;
    if (contents.losses.isEmpty()) {
        moveInto(folder);
        document_.tell(tr("Your work has been recovered. Save it to keep it."));
    } else { // The work goes on in the new folder that opening made, so nothing in this one is ever written over.
        document_.tell(tr("What could be read of your work has been recovered. Save it to keep it. %1 The files have "
                          "been set aside in “%2”.")
                           .arg(contents.losses.join(u' '), folder->setAside()),
                       Severity::Warning);
    }
    document_.undoStack().resetClean();
    store();
}

void Autosave::abandon() {
    if (folder_) {
        folder_->setPrecious(false);
    }
}

void Autosave::moveInto(RecoveryFolder::Ptr folder) {
    document_.jobs().cancel(job_);
    pause_.stop();
    folder_ = std::move(folder);
    document_.warnOf(Concern::Autosave, {});
    studio_.setTapeFolder(folder_ ? folder_->path() : QString());
}

bool Autosave::atStake() const {
    return !document_.undoStack().isClean() || studio_.plan();
}

void Autosave::noteChange() {
    if (folder_) {
        folder_->setPrecious(atStake());
        storeSoon();
    }
}

void Autosave::storeSoon() {
    if (!pause_.isActive()) {
        pause_.start();
    }
}

void Autosave::store() {
    pause_.stop();
    behind_ = job_ != 0;
    if (behind_ || !folder_ || document_.project().empty()) {
        return;
    }
    QStringList absorbed = folder_->tapes();
    absorbed.removeAll(studio_.tapePath());
    const auto work = [this, absorbed, folder = folder_, project = document_.project(), origin = origin_,
                       unsaved = atStake(), changed = !document_.undoStack().isClean()](const Task& task) {
        QElapsedTimer clock;
        clock.start();
        QString failure;
        try {
            unsaved ? folder->write(project, changed, origin, absorbed, task) : folder->withdraw(absorbed);
        } catch (const Error& error) {
            failure = QString::fromUtf8(error.what());
        }
        return [this, failure, spent = clock.elapsed()] {
            document_.warnOf(Concern::Autosave,
                             failure.isEmpty() ? failure : tr("Your work is not being autosaved. %1").arg(failure));
            // A large project is written less often, so that the disk is mostly idle.
            pause_.setInterval(static_cast<int>(std::clamp<qint64>(5 * spent, kShortestPause, kLongestPause)));
            endJob();
        };
    };
    job_ = document_.jobs().start({.work = work, .abandoned = [this] { endJob(); }});
}

void Autosave::endJob() {
    job_ = 0;
    if (std::exchange(behind_, false)) {
        storeSoon();
    }
}

} // namespace unbraid
