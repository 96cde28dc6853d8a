// The heavy part of the network, which knows no hint. See Listen and Name in training/network.py.
#pragma once

#include "core/learned/feature_map.h"

namespace unbraid::learned {

/// What is kept of some frames of a song.
struct Heard {
    FeatureMap loudness; ///< The first of the planes, at every frame and band.
    FeatureMap fine;     ///< Half the frames, and a quarter of the bands.
    FeatureMap middle;   ///< A quarter of the frames, and an eighth of the bands.
    FeatureMap keys;     ///< Half the frames, and a row a semitone.
};

/// The frames on each side that can change what is heard of a frame.
inline constexpr Index kListenReach = 112;

Heard listen(const FeatureMap& planes);

enum PartPlane : Index { VocalsPlane, DrumsPlane, BassPlane, OthersPlane };

/// The share of each cell that is vocals, drums, bass and other instruments, a PartPlane each.
FeatureMap partShares(const Heard& heard);

enum Family : Index { Singers, Basses, Plucked, Keyboards, Bowed, Brass, Reeds, Flutes, FamilyCount };

/// The families that make up the OthersPlane.
inline constexpr Run kInstruments{Plucked, FamilyCount - Plucked};

/// At half the frames and each pitch, how likely it is that a Family plays that note, a channel each.
FeatureMap familyNotes(const Heard& heard);

/// Pitches by half the frames: how likely it is that anyone plays that note.
Matrix anyonesNotes(const FeatureMap& families);

inline Matrix anyonesNotes(const Heard& heard) {
    return anyonesNotes(familyNotes(heard));
}

} // namespace unbraid::learned
