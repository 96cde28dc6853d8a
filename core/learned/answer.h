// The light part of the network, which runs again for each change of hints. See Answer in training/network.py.
#pragma once

#include "core/learned/cue.h"

namespace unbraid::learned {

/// What the network makes of a cue, from 0 to 1.
struct Reply {
    Matrix share; ///< Bands by frames: the stem's share of both channels.
    Matrix lean;  ///< Half of how much higher the share's logit is on the left than on the right.
    Matrix notes; ///< Pitches by half the frames: how likely it is that the stem plays that note.
};

/// The frames on each side that it is shown where a song is cut. It can see 76, but most of its training was on runs
/// of 96.
inline constexpr Index kAnswerContext = 48;

Reply answer(const Heard& heard, const Cue& cue);

} // namespace unbraid::learned
