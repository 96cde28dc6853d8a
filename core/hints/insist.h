#pragma once

#include "core/hints/reading.h"

namespace unbraid {

/// The network takes a stroke as evidence, since other sounds lie under it too. But a stroke that stays where it lies
/// corrects something that the user has heard. Where `share` leaves most of the sound under such a stroke on the wrong
/// side, this moves it, and keeps the network's order of what goes first.
void insistOnCorrections(Matrix& share, const Hints& hints, StemId stem, const learned::Hearing& hearing);

} // namespace unbraid
