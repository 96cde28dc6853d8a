#include "core/separate/hinted/palette.h"

#include "core/separate/fitting/component_ids.h"
#include "core/separate/fitting/lead.h"

namespace unbraid::hinted {

Palette::Palette(const Factors& factors, const std::function<bool(ComponentId)>& wanted)
    : grid_(factors.grid), power_(factors.power) {
    constexpr float kFloor = 1e-3F; // Of a spectrum's mean. Elsewhere in the song it may sound where it did not here.
    for (const Layer& layer : factors.layers) {
        for (Index k = 0; const ComponentId id : layer.components) {
            if (const Vector spectrum = layer.spectra.col(k++); wanted(id)) {
                spectra_.try_emplace(id, spectrum.array() / std::max(spectrum.mean(), 1e-20F) + kFloor);
            }
        }
    }
}

Layer Palette::layerOf(StemId stem) const {
    const auto first = spectra_.lower_bound(firstIdOf(stem));
    const auto end = spectra_.lower_bound(firstIdOf(stem) + kIdsPerStem);
    Layer layer{Matrix(grid_.edges.empty() ? 0 : grid_.rows(), std::distance(first, end))};
    for (auto entry = first; entry != end; ++entry) {
        layer.spectra.col(std::ssize(layer.components)) = entry->second;
        layer.components.push_back(entry->first);
    }
    return layer;
}

Vector Palette::spectrumOf(ComponentId id) const {
    return isFree(id) ? spectra_.at(id) : spectrumOfNote(id % kIdsPerStem, grid_, power_);
}

} // namespace unbraid::hinted
