// What makes a shifted model find instruments on real recordings: a good start, and a finer model at the end.
#pragma once

#include "core/dsp/comb.h"
#include "core/factor/shifted.h"
#include "core/separate/fitting/analysis.h"

namespace unbraid {

/// The fundamental of a pattern that is not shifted, in hertz.
inline constexpr double kRootHertz = 55;

/// Starts each instrument as a harmonic comb: at a place of its own if the channels show enough places, and else in a
/// register of its own.
void startAsInstruments(ShiftedModel& model, const LogFrequency& scale, const Analysis& analysis, const FitJob& job);

/// One pattern cannot fit all of an instrument's notes, nor resolve its high overtones. So this refits the notes that
/// the model found with a source-filter model for each instrument, and replaces the layers of `factors`.
void polishInstruments(Factors& factors, const ShiftedModel& model, const LogFrequency& scale, const FitJob& job,
                       const Loop& loop);

} // namespace unbraid
