// The result of every method, in one form, so that masks, regrouping, views and files need know no method.
#pragma once

#include "core/dsp/grid.h"
#include "core/hints/ids.h"
#include "core/math/strip.h"

#include <cstdint>

namespace unbraid {

/// A gain for each cell of a grid, in one byte: see trim.h.
using Trim = Strip<std::uint8_t>;

/// A part of the model: (spectra · activations) ⊙ trim.
struct Layer {
    Matrix spectra;                      ///< W: a row a row of the grid.
    Matrix activations;                  ///< H: a row a spectrum, and a column a frame.
    std::vector<ComponentId> components; ///< For each spectrum, the component that it is part of.
    Trim trim;                           ///< What filters and finders add to the factors. Empty if nothing.
    Matrix channelGains;                 ///< A row a channel, and a column a spectrum. Empty if alike in all.
    Matrix place; ///< For each row of the grid, the stereo covariance: left², right², left · right. May be empty.
};

/// What the user sees and regroups: one spectrum, or several that belong together, such as a note's fine pitches.
struct Component {
    ComponentId id = 0;
    StemId stem = 0; ///< Where the method put it. A Grouping overrides this.
};

/// What is added to a stem's masked sound, in the lowest bins of each frame: see retouch.h.
struct Retouch {
    StemId stem = 0;
    Trim sizes;
    Strip<std::uint8_t> phases; ///< In 256ths of a turn.
    /// Whether it is half of what the left gets more than the right. Without such a one, the stem's other retouch is
    /// laid at its place in the stereo field.
    bool side = false;
};

struct Factors {
    Grid grid;
    std::vector<Layer> layers;
    std::vector<Component> components;
    float power = 1; ///< The layers add up to magnitude^power / scale.
    float scale = 1;
    float maskExponent = 1;   ///< A stem's mask is its share of model^maskExponent.
    bool binaryMasks = false; ///< Whether each cell goes wholly to its strongest stem instead.
    std::vector<Retouch> retouches;

    /// The position in `components`, or -1.
    Index indexOf(ComponentId id) const;
};

} // namespace unbraid
