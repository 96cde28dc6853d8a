// What the network heard of a song, in the forms that core/align takes.
#pragma once

#include "core/align/landscape.h"
#include "core/align/placement.h"
#include "core/align/score_path.h"
#include "core/hints/hints.h"
#include "core/learned/hearing.h"

namespace unbraid {

/// The stretch that a guide may lie in, and enough around it to tell a fit from chance.
TimeRange surroundingsOf(const Guide& guide);

align::Landscape landscapeOf(const learned::Hearing& hearing, TimeRange when, const Task& task);

/// Lays a take that begins at about `start` on the song, note by note. The frames are the hearing's. A long take is
/// laid some minutes at a time, and pieces that fit nowhere are left out, unless all are such.
std::vector<align::Placement> placeOn(const learned::Hearing& hearing, const align::Take& take, double start,
                                      const Task& task);

/// The keys of a song, and by how much of a semitone its tuning is sharp.
std::pair<align::Performance, double> performanceOf(const learned::Hearing& hearing, const Task& task);

/// The notes of the vocals, of the bass and of the other instruments, with the faint ones brought up.
std::vector<align::Performance> partsPerformed(const learned::Hearing& hearing, double tuning, const Task& task);

} // namespace unbraid
