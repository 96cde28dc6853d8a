#pragma once

#include "core/separate/masks.h"

namespace unbraid {

/// The sound to be divided. `audio` need only hold the samples of `needed`.
struct Dividend {
    const Audio& audio;
    Samples offset = 0; ///< Where in the song `audio` begins.
    Samples length = 0; ///< Of the whole song.

    /// The samples that dividing `range` reads.
    static SampleRange needed(StftShape shape, SampleRange range);
};

/// Stems from another separator. Masks cannot match their phase, so they are kept as they are, and sound moves between
/// them only as far as the masks have moved from `baseline`.
struct Starts {
    const Masker& baseline;
    std::span<const Clip> clips;
};

/// The sound of each of the masker's stems in `range`. The last is what the others leave, so they add up exactly.
std::vector<Audio> divide(const Dividend& source, const Masker& masker, SampleRange range,
                          const Starts* starts = nullptr);

/// The lowest bins of each stem's spectra in some frames.
struct LowBins {
    std::vector<Spectra> middles; ///< The mean of the channels.
    std::vector<Spectra> sides;   ///< Half of what the left has more than the right, if that was asked for.
};

LowBins divideLowBins(const Audio& song, const Masker& masker, Run frames, Index bins, bool withSides,
                      const Starts* starts = nullptr);

/// For each of the lowest `bins`, the side that a stem's place gives to a middle of 1.
Eigen::ArrayXf leanOf(const Masker& masker, std::size_t stem, Index bins);

} // namespace unbraid
