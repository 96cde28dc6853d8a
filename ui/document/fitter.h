#pragma once

#include "core/project/fitting.h"
#include "ui/document/jobs.h"

#include <QTimer>

namespace unbraid {

/// Keeps a project's splits fitted: it starts a job when one is stale, and cancels it when its inputs change.
class Fitter : public QObject {
    Q_OBJECT

public:
    /// Both must outlive it.
    Fitter(const Project& project, Jobs& jobs);

    /// Call it whenever the project has changed.
    void review();
    /// Whether a fit is running or about to.
    bool busy() const { return job_ != 0 || pause_.isActive(); }
    /// Whether a split is left stale because its fit failed or the user cancelled it. An edit to it, or `resume`,
    /// tries again.
    bool halted() const { return inputs_ && job_ == 0; }
    void resume();

    /// Says, when a fit starts, which stretch the user is waiting for, and where the playhead is. A long song gets
    /// drafts of those first.
    void setFocus(std::function<Onlooker()> focus) { focus_ = std::move(focus); }

    /// The unfinished fit of the split of `source`, or null.
    FitPtr preview(StemId source) const;

signals:
    void stateChanged();
    void previewChanged();
    void drafted(unbraid::StemId source, const unbraid::Draft& draft);
    void fitted(unbraid::StemId source, const unbraid::FitPtr& fit);

private:
    /// All that a fit's result depends on. Names and the mixer are no part of it.
    struct Inputs {
        AudioPtr song;
        std::vector<Split> splits;   ///< The one to fit, then those above it.
        std::vector<float> fullness; ///< Of the stems of those above it.

        bool operator==(const Inputs&) const = default;
    };

    std::optional<Inputs> nextInputs() const;
    void start();
    void endJob();

    const Project& project_;
    Jobs& jobs_;
    std::optional<Inputs> inputs_; ///< Of the running job, or of the one that was halted.
    Jobs::Id job_ = 0;
    int attempt_ = 0;
    std::function<Onlooker()> focus_ = [] { return Onlooker(); };
    FitPtr preview_;
    QTimer pause_;
};

} // namespace unbraid
