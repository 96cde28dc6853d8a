#include "core/learned/feature_map.h"

namespace unbraid::learned {

// Neighbouring rows already lie side by side in memory, so only frames have to move.

FeatureMap fold(FeatureMap map, Index frames, Index rows) {
    map.cells.resize(map.channels() * rows, map.cells.cols() / rows);
    if (frames == 1) {
        return map;
    }
    FeatureMap folded{map.frames / frames, Matrix(map.channels() * frames, map.cells.cols() / frames)};
    for (Index n = 0; n < map.frames; ++n) {
        folded.frame(n / frames).middleRows(n % frames * map.channels(), map.channels()) = map.frame(n);
    }
    return folded;
}

FeatureMap unfold(FeatureMap map, Index frames, Index rows) {
    if (frames > 1) {
        FeatureMap apart{map.frames * frames, Matrix(map.channels() / frames, map.cells.cols() * frames)};
        for (Index n = 0; n < apart.frames; ++n) {
            apart.frame(n) = map.frame(n / frames).middleRows(n % frames * apart.channels(), apart.channels());
        }
        map = std::move(apart);
    }
    map.cells.resize(map.channels() / rows, map.cells.cols() * rows);
    return map;
}

FeatureMap rectified(FeatureMap map) {
    map.cells = map.cells.cwiseMax(0);
    return map;
}

} // namespace unbraid::learned
