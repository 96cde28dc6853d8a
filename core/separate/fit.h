#pragma once

#include "core/dsp/pitch_line.h"
#include "core/separate/recipe.h"
#include "core/separate/summary.h"

#include <QStringList>
#include <optional>

namespace unbraid {

/// The pitch that a method followed for a stem, in the song's time and key.
struct FollowedLine {
    StemId stem = 0;
    PitchLine line;
};

/// What a shifted model learned of one component.
struct Signature {
    ComponentId component = 0;
    Matrix pattern;         ///< Log frequency by time shift, at the lowest pitch shift.
    Matrix roll;            ///< Pitch shift by frame.
    double lowestHertz = 0; ///< Of the pattern's first row.
    double rootHertz = 0;   ///< The fundamental that the roll's first row stands for.
    int binsPerOctave = 24;
};

/// A stretch in which a stem is hard to tell from the others, so that a hint would pay.
struct Doubt {
    StemId stem = 0;
    TimeRange when;
};

namespace hinted {
struct Workings;
}
namespace learned {
class Hearing;
}

/// What a method found. It never changes once it is shared.
struct Fit {
    Recipe recipe; ///< What it was made from.
    Factors factors;
    /// With starts: the factors before any other hint. The starts are changed only where `factors` differs from them.
    std::optional<Factors> baseline;
    Summary summary;           ///< Always `summarize(factors)`, so it need not be stored.
    std::vector<double> costs; ///< The mean divergence of a cell at each iteration.
    std::vector<FollowedLine> lines;
    std::vector<GuideMatch> matches; ///< See `matchOf`.
    std::vector<ScoreMatch> scores;
    std::vector<Doubt> doubts;
    std::vector<Signature> signatures;
    std::shared_ptr<const learned::Hearing> hearing;  ///< Saves the next refit from listening again. It is not stored.
    std::shared_ptr<const hinted::Workings> workings; ///< Likewise, from answering and fitting what has not changed.
    QStringList warnings;                             ///< Sentences for the user.
};

using FitPtr = std::shared_ptr<const Fit>;

} // namespace unbraid
