#pragma once

#include "core/separate/factors.h"

#include <functional>
#include <map>

namespace unbraid::hinted {

/// One spectrum for each free component of some factors, from which other frames of the song can be fitted.
class Palette {
public:
    Palette() = default;
    /// The `wanted` components must be free ones.
    Palette(const Factors& factors, const std::function<bool(ComponentId)>& wanted);

    bool empty() const { return spectra_.empty(); }

    /// The spectra and ids of a stem's free components, if it has any.
    Layer layerOf(StemId stem) const;

    /// Of a free component, or of a note.
    Vector spectrumOf(ComponentId id) const;

private:
    Grid grid_;
    float power_ = 1;
    std::map<ComponentId, Vector> spectra_;
};

} // namespace unbraid::hinted
