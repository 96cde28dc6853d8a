#include "ui/document/jobs.h"

#include "core/base/error.h"

#include <utility>

namespace unbraid {
namespace {

/// Why `step` failed, as a sentence for the user. Empty if it did not, or was cancelled.
QString failureOf(const std::function<void()>& step) {
    try {
        step();
    } catch (const Cancelled&) {
        return {};
    } catch (const std::bad_alloc&) {
        return Jobs::tr("There is not enough memory for that.");
    } catch (const std::exception& error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace

Jobs::Jobs() {
    // A job spreads over the cores by itself. These threads only keep a short job from waiting for a long one.
    pool_.setMaxThreadCount(16);
}

Jobs::~Jobs() {
    for (auto& [id, running] : running_) {
        if (!running.job.essential) {
            running.stop.request_stop();
        }
    }
    pool_.waitForDone();
}

Jobs::Id Jobs::start(Job job) {
    const Id id = ++lastId_;
    auto work = std::exchange(job.work, {});
    const Running& running = running_[id] = {std::move(job)};
    const Task task(running.stop.get_token(), [this, id, told = 0.0](double fraction) mutable {
        if (std::abs(fraction - told) >= 0.005) {
            told = fraction;
            QMetaObject::invokeMethod(this, [=, this] { advance(id, fraction); }, Qt::QueuedConnection);
        }
    });
    pool_.start([this, id, task, work = std::move(work)] {
        Job::Finish finish;
        const QString error = failureOf([&] {
            const Job::Finish returned = work(task);
            finish = returned ? returned : [] {};
        });
        QMetaObject::invokeMethod(this, [=, this] { conclude(id, finish, error); }, Qt::QueuedConnection);
    });
    emit changed();
    return id;
}

void Jobs::cancel(Id id) {
    auto cancelled = running_.extract(id);
    if (!cancelled) {
        return;
    }
    cancelled.mapped().stop.request_stop();
    if (cancelled.mapped().job.abandoned) {
        cancelled.mapped().job.abandoned();
    }
    emit changed();
}

void Jobs::cancelInessential() {
    std::vector<Id> ids;
    for (const auto& [id, running] : running_) {
        if (!running.job.essential) {
            ids.push_back(id);
        }
    }
    for (const Id id : ids) {
        cancel(id);
    }
}

Jobs::Progress Jobs::progress() const {
    Progress newest;
    for (const auto& [id, running] : running_) {
        if (!running.job.title.isEmpty()) {
            newest = {id, running.job.title, running.fraction};
        }
    }
    return newest;
}

void Jobs::advance(Id id, double fraction) {
    if (const auto found = running_.find(id); found != running_.end()) {
        found->second.fraction = fraction;
        emit changed();
    }
}

void Jobs::conclude(Id id, const Job::Finish& finish, QString error) {
    auto ended = running_.extract(id);
    if (!ended) {
        return;
    }
    if (finish) {
        error = failureOf(finish);
    }
    if ((!finish || !error.isEmpty()) && ended.mapped().job.abandoned) {
        ended.mapped().job.abandoned();
    }
    if (!error.isEmpty()) {
        emit failed(error);
    }
    emit changed();
}

} // namespace unbraid
