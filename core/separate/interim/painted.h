// What paint says of a stem beyond the cells that it covers.
#pragma once

#include "core/separate/interim/scene.h"

namespace unbraid::interim {

/// The paint on a scene's grid, for each of the recipe's stems.
struct Painted {
    std::vector<Matrix> coats;
    std::vector<Matrix> weights; ///< Below 1 where another stem has paint. Empty if none has.
};

/// The family that a stem's paint lies on, more than the other stems' paint or the whole song does.
Family familyByPaint(const Scene& scene, const Painted& painted, std::size_t slot);

/// From 0 to 1, how like the painted sound each cell is. A stroke teaches no farther than this.
Matrix reachOfPaint(const Scene& scene, const Painted& painted, std::size_t slot, const Task& task);

/// The part of the other instruments in its reach that a stem starts with: less where others' paint lies on them too.
float stakeByPaint(const Scene& scene, const Painted& painted, std::size_t slot);

} // namespace unbraid::interim
