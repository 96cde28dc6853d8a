#pragma once

#include "core/separate/fit.h"
#include "core/separate/grouping.h"

namespace unbraid {

/// One request to fit. Its parts must outlive the call.
struct FitJob {
    const Audio& audio;
    Recipe recipe;
    /// The fit to start from, if it was made with the same method and settings, and the user's regrouping of it.
    FitPtr previous;
    Grouping grouping;
    Task task;
    /// If set, it receives the unfinished fit a few times a second, on the fitting thread.
    std::function<void(FitPtr)> watch;
    bool laid = false; ///< Whether the guides and scores lie where they belong already: see laying.h.
    /// What the network has heard, perhaps of this audio. `separate` takes it from `previous`.
    std::shared_ptr<const learned::Hearing> hearing;
    /// A method that works a stretch at a time begins here. It hands `drafted`, if that is set, ever more frames around
    /// it, as a song of their own.
    TimeRange focus{0, 0};
    std::function<void(Run frames, Fit)> drafted;
};

/// A row of the table of methods.
struct Method {
    QString name;    ///< As given to --method.
    QString title;   ///< For the method chooser.
    QString purpose; ///< One line on what it is good for.
    HintKinds takes;
    HintKinds needs; ///< At least one of these, unless it is empty.
    std::vector<Setting> settings;
    std::vector<Preset> presets;
    /// Does the work, given a job whose settings are complete. Call it through `separate`.
    Fit (*fit)(const FitJob&) = nullptr;
    bool heedsReach = false; ///< Whether a hint can be kept to its own stretch. If not, all reach the whole song.

    /// `given` with the defaults filled in. Throws Error for a setting that is unknown or out of range.
    Settings complete(const Settings& given) const;
};

const std::vector<Method>& methods();

/// Throws Error if there is none of that name.
const Method& findMethod(const QString& name);

/// Why the recipe's method cannot run on its hints, as a sentence for the user. Empty if it can.
QString whyUnfit(const Recipe& recipe);

/// Checks the job and runs its method. Throws Error or Cancelled.
FitPtr separate(FitJob job);

} // namespace unbraid
