// Where things stand between the left and the right channel.
#pragma once

#include "core/separate/fitting/analysis.h"

namespace unbraid {

/// A pan is the right channel's share of the power. Two that differ by less than this count as one place.
inline constexpr float kDistinctPans = 0.08F;

/// The pan of each cell, from the first two channels.
Matrix balanceOf(const Audio& audio, const Grid& grid, const Task& task);

/// The pans that most of the sound stands at, from left to right: `count` of them, or fewer if there are no more.
Vector findPans(const Matrix& balance, const Matrix& magnitudes, Index count);

/// How well each cell fits each of `pans`, as shares that add up to 1. It needs no model of the sounds.
std::vector<Matrix> sharesByPan(const Matrix& balance, const Vector& pans);

/// Learns each stem's stereo covariance from the cells that it dominates, and stores it as its layers' place.
/// It does nothing unless the audio has two channels that differ.
void addPlaces(Factors& factors, const Audio& audio, const std::vector<StemId>& stems, const Task& task);

} // namespace unbraid
