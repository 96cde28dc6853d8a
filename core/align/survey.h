// How well some marks fit a map at every place and in every key.
#pragma once

#include "core/align/landscape.h"

namespace unbraid::align {

/// One way to lay marks on a map.
struct Lie {
    const Matrix* map = nullptr;
    int semitones = 0;
    Index offset = 0; ///< The map's frame that the take's first frame lies on.
    float score = 0;  ///< In standard deviations of chance.
    float level = 0;  ///< The map's mean under the marks.
};

/// For each offset, the best lie of some notes and of the onsets of their frames. Without notes, it is on an onset map.
std::vector<Lie> survey(std::span<const Mark> notes, std::span<const Mark> onsets, const Landscape& song);

/// Adds to `sums`, whose first value is for `firstOffset`, what the map has under the marks at each offset.
void addUnder(Eigen::Ref<Vector> sums, Index firstOffset, std::span<const Mark> marks, const Matrix& map,
              int semitones);

} // namespace unbraid::align
