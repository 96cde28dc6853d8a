// Guides and scores come with no sure place in the song. Methods get them laid where they belong.
#pragma once

#include "core/separate/method.h"

namespace unbraid {

/// Finds the job's guides and scores in its audio, unless the last fit has, and runs `method` without those that fit
/// nowhere. The result tells how each lies.
Fit withHintsLaid(const FitJob& job, const std::function<Fit(const FitJob&)>& method);

/// The hints as far as `fit` tells where they lie. There are none if one has still to be looked for. A new guide
/// without slack is taken at its word.
std::optional<Hints> hintsAsLaid(const Hints& hints, const Fit* fit);

/// How `fit` laid that guide, or null.
const GuideMatch* matchOf(const Guide& guide, const Fit* fit);

} // namespace unbraid
