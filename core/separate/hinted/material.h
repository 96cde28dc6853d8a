// What a hinted factorization is given: some frames of the song, and what the network has found in them.
#pragma once

#include "core/hints/finder.h"
#include "core/separate/fitting/analysis.h"

namespace unbraid::hinted {

inline constexpr float kPower = 1.4F; ///< Of the magnitudes that are factorized.

/// A Finding, on the material's grid.
struct Told {
    Matrix share;
    Matrix start;
    Matrix pitches; ///< See `leadOver`: its written notes, or else its line. Empty if it has neither.
    bool written = false;
    PitchLine line;
    Eigen::Vector2f lineWeights;
};

struct Material {
    Analysis analysis;
    std::vector<Told> stems;

    /// Whether each stem plays one note at a time. With `melodic`, all do that have a line.
    std::vector<bool> lined(bool melodic) const;
};

/// The frames of the network that some frames of `grid` lie in.
Run framesHeard(const learned::Hearing& hearing, const Grid& grid, Run frames);

/// The finder must have worked on those.
Material materialOf(const Audio& song, const Grid& grid, Run frames, const Finder& finder, const Task& task);

/// At most `frames` of its frames, evenly spread, without its starts and lines.
Material thinned(const Material& material, Index frames);

/// Thinned materials, one after another.
Material inSequence(std::span<const Material> materials);

} // namespace unbraid::hinted
