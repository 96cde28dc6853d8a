// Grouping components by what they sound like, or by where they stand.
#pragma once

#include "core/separate/summary.h"

namespace unbraid {

enum class ClusterBy {
    Timbre, ///< Mel-frequency cepstra, after Spiertz and Gnann.
    Shift,  ///< Spectra that are transpositions of each other, after Jaiswal et al.
    Pan,    ///< Needs Summary::pans, and falls back on timbre without them.
};

/// For each component, a group from 0 to `count` - 1. Groups are numbered from the lowest in pitch upward.
std::vector<int> clusterComponents(const Summary& summary, const Grid& grid, int count, ClusterBy by);

/// The positions of the components that resemble the one at `index` in timbre and timing, itself included.
std::vector<Index> similarComponents(const Summary& summary, const Grid& grid, Index index);

} // namespace unbraid
