#include "ui/document/fitter.h"

namespace unbraid {

Fitter::Fitter(const Project& project, Jobs& jobs) : project_(project), jobs_(jobs) {
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &Fitter::start);
}

void Fitter::review() {
    const std::optional<Inputs> next = nextInputs();
    if (next && next == inputs_) {
        return;
    }
    inputs_.reset();
    if (!pause_.isActive()) {
        // A change that interrupts a fit may be one step of a drag, which should not start a fit at every step.
        constexpr int kPauseMilliseconds = 25;
        pause_.setInterval(job_ != 0 ? kPauseMilliseconds : 0);
    }
    next ? pause_.start() : pause_.stop();
    jobs_.cancel(job_);
    emit stateChanged();
}

void Fitter::resume() {
    if (halted()) {
        start();
    }
}

FitPtr Fitter::preview(StemId source) const {
    return inputs_ && inputs_->splits.front().source == source ? preview_ : nullptr;
}

std::optional<Fitter::Inputs> Fitter::nextInputs() const {
    const Split* split = project_.nextToFit();
    if (!split) {
        return {};
    }
    Inputs inputs{project_.song().audio, {*split}};
    while ((split = project_.parentOf(split->source)) != nullptr) {
        inputs.splits.push_back(*split);
        for (const StemId id : split->recipe.stems) {
            inputs.fullness.push_back(project_.stem(id)->fullness);
        }
    }
    std::ranges::for_each(inputs.splits, [](Split& each) { each.draft.reset(); });
    return inputs;
}

void Fitter::start() {
    inputs_ = nextInputs();
    if (!inputs_) {
        return;
    }
    const StemId source = inputs_->splits.front().source;
    // Runs a step on the GUI thread, unless this job is over by then.
    const auto post = [this, attempt = ++attempt_](const std::function<void()>& step) {
        const auto run = [=, this] {
            if (attempt == attempt_ && job_ != 0) {
                step();
            }
        };
        QMetaObject::invokeMethod(this, run, Qt::QueuedConnection);
    };
    Onlooker onlooker = focus_();
    onlooker.watch = [this, post](const FitPtr& unfinished) {
        post([=, this] {
            preview_ = unfinished;
            emit previewChanged();
        });
    };
    onlooker.drafted = [=, this](const Draft& draft) { post([=, this] { emit drafted(source, draft); }); };
    const auto work = [=, this, project = project_](const Task& task) -> Job::Finish {
        return [this, source, fit = fitSplit(project, source, task, onlooker)] {
            job_ = 0;
            inputs_.reset();
            preview_ = nullptr;
            emit fitted(source, fit);
        };
    };
    job_ = jobs_.start({.title = tr("Separating…"), .work = work, .abandoned = [this] { endJob(); }});
    emit stateChanged();
}

void Fitter::endJob() {
    job_ = 0;
    if (std::exchange(preview_, nullptr)) {
        emit previewChanged();
    }
    emit stateChanged();
}

} // namespace unbraid
