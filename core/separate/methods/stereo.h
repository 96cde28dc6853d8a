// Where things stand between the left and the right channel.
#pragma once

#include "core/separate/methods/analysis.h"

namespace unbraid {

/// How well each cell's balance fits each of `pans` (the right channel's share of the power), as shares that add up
/// to 1. Unlike a factorization, it needs no model of the sounds.
std::vector<Matrix> sharesByPan(const Audio& stereo, const Grid& grid, const Vector& pans, const Task& task);

/// Learns each stem's stereo covariance from the cells that it dominates, and stores it as its layers' place.
/// It does nothing unless the audio has two channels that differ.
void addPlaces(Factors& factors, const Audio& audio, const std::vector<StemId>& stems, const Task& task);

} // namespace unbraid
