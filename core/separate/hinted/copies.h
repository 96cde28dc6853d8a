// Lets Collate (learned/collate.h) mend each stem, in the middle and the side of the stereo field.
#pragma once

#include "core/base/task.h"
#include "core/separate/hinted/low_stems.h"
#include "core/separate/masks.h"

namespace unbraid::hinted {

/// The stems' `sides`, with what the `middles` have got so far at their places. None if the song is all but mono.
std::optional<LowStems> sidesOf(std::vector<Spectra> sides, const LowStems& middles, const Masker& masker);

/// Moves sound between the stems in some `frames`, by `weight`. `low` is their shape at about Collate's rate.
void consultCopies(LowStems& middles, std::optional<LowStems>& sides, Run frames, StftShape low, float weight,
                   const Task& task);

} // namespace unbraid::hinted
