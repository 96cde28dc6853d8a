#pragma once

#include "core/hints/reading.h"

namespace unbraid {

/// The network takes a stroke as evidence, since other sounds lie under it too. But a stroke that stays where it lies
/// corrects something that the user has heard. Where `share` leaves most of the sound under such a stroke on the wrong
/// side, or the stroke gives a time range to another stem, this moves it, in the network's order of what goes first.
/// Any other stroke for the stem gets at least a good part of its sound, unless it is large and the stem has only
/// paint. A small one against a stem with a name takes most of what the stem has there. Where paint leaves a score no
/// note, the stem falls silent.
void insistOnCorrections(Matrix& share, const Hints& hints, StemId stem, const learned::Hearing& hearing);

/// How far each cell lies under such a stroke against the stem. See rasterizePaint.
Matrix correctionsAgainst(const Hints& hints, StemId stem, std::span<const double> seconds,
                          std::span<const double> hertz);

} // namespace unbraid
