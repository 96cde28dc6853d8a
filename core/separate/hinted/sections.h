// A long song is factorized in sections, which are joined into one set of factors.
#pragma once

#include "core/math/patchwork.h"
#include "core/separate/hinted/division.h"

namespace unbraid::hinted {

/// The factors of some frames, whose spectra are those of a palette.
struct Section {
    struct Sheet {
        Index owner = 0; ///< The position of the stem that it was fitted for.
        std::vector<ComponentId> components;
        Strip<float> activations;
        Trim trim;
        Trim baseline; ///< The trim that gives the starts, if there are any.
    };

    std::vector<Sheet> sheets;
    std::vector<FollowedLine> lines;
    float scale = 1; ///< See Factors.
};

/// Of a division that has been fitted. If `started`, it is left reverted to the starts.
Section sectionOf(Division& division, const Palette& palette, bool started);

/// The factors, baseline and lines of some frames, as a song of their own. Frames without a section are silent.
/// `blank` has the whole song's grid, power and scale.
Fit joined(const Patchwork<Section>& sections, Run frames, const Factors& blank, const Palette& palette,
           std::span<const StemId> stems);

} // namespace unbraid::hinted
