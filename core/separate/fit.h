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

/// How a guide was laid on the song.
struct GuideMatch {
    StemId stem = 0;
    QString name;
    double delay = 0;    ///< Seconds that the guide is late.
    int semitones = 0;   ///< Added to the guide to reach the song.
    bool pitched = true; ///< False if it has no usable pitch, so that its timing led.
    bool found = true;   ///< False if neither its notes nor its timing fit the song, so that the rest is a guess.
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

struct Guesses;

/// What a method found. It never changes once it is shared.
struct Fit {
    Recipe recipe; ///< What it was made from.
    Factors factors;
    /// With starts: the factors before any other hint. The starts are changed only where `factors` differs from them.
    std::optional<Factors> baseline;
    Summary summary;           ///< Always `summarize(factors)`, so it need not be stored.
    std::vector<double> costs; ///< The mean divergence of a cell at each iteration.
    std::vector<FollowedLine> lines;
    std::vector<GuideMatch> matches;
    std::vector<Signature> signatures;
    std::shared_ptr<const Guesses> guesses; ///< Saves the next refit some work. It is not stored.
    QStringList warnings;                   ///< Sentences for the user.
};

using FitPtr = std::shared_ptr<const Fit>;

} // namespace unbraid
