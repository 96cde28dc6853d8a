#pragma once

#include "core/separate/fit.h"
#include "core/separate/grouping.h"

namespace unbraid {

/// The model of each of `count` groups at some frames. `groupAt(component, frame)` takes a position in
/// `factors.components`, and may return -1 to leave it out. `channel` is -1 for all of them together.
std::vector<Matrix> groupModels(const Factors& factors, std::span<const Index> frames, Index count,
                                const std::function<Index(Index, Index)>& groupAt, int channel = -1);

/// Turns a split's factors, grouping and fresh paint into one mask a stem. Any number of threads may use it at once.
class Masker {
public:
    /// Without factors, the last stem has everything. Components of stems that are not in `stems` go there too.
    /// `factors` must outlive it.
    Masker(const Factors* factors, Grid grid, std::vector<StemId> stems, const Grouping& grouping = {});

    /// The masks of a split as it stands. Paint that `fit` has not seen yet is laid over them.
    static Masker forSplit(const Fit* fit, const Recipe& recipe, const Grouping& grouping, const Audio& song);

    /// A value a stem, from -1 to 1. The extremes divide or multiply its odds in each cell by eight.
    void setFullness(std::vector<float> fullness) { fullness_ = std::move(fullness); }

    /// Lets the masks of an excerpt, with the same stems and rows, take the place of these in `frames`. The excerpt's
    /// first frame is `offset` here.
    void setDraft(Masker draft, Index offset, Run frames);

    const Grid& grid() const { return grid_; }
    const std::vector<StemId>& stems() const { return stems_; }
    bool differsByChannel() const;

    /// The stereo covariance of each stem (see Layer::place), or nothing unless the model has them.
    std::vector<Matrix> places() const;

    /// Null if the stem has none.
    const Retouch* retouchOf(StemId stem, bool side) const;

    /// A matrix a stem, with a column for each of `frames`, which must not fall. They add up to 1.
    std::vector<Matrix> masks(std::span<const Index> frames, int channel = -1) const;

private:
    Index slotOf(StemId stem) const;
    std::vector<Matrix> weights(std::span<const Index> frames, int channel) const;
    void layDraftOver(std::vector<Matrix>& masks, std::span<const Index> frames, int channel) const;
    void layPaintOver(std::vector<Matrix>& masks, std::span<const Index> frames) const;

    const Factors* factors_;
    Grid grid_;
    std::vector<StemId> stems_;
    std::vector<std::vector<Assignment>> stretches_; ///< For each component.
    std::vector<Stroke> freshPaint_;
    std::vector<float> fullness_;
    std::shared_ptr<const Masker> draft_;
    Index draftOffset_ = 0;
    Run draftFrames_;
};

} // namespace unbraid
