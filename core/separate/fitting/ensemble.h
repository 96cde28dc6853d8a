#pragma once

#include "core/factor/steered.h"
#include "core/separate/fitting/analysis.h"

namespace unbraid {

/// A steered factorization in the terms of a split: its owners are the recipe's stems, and its spectra components.
class Ensemble {
public:
    /// How the final masks are made from the models and the steering.
    struct Blend {
        float exponent = 1; ///< On the models.
        float paint = 1;    ///< The exponent on the paint's weights.
        Matrix trust;       ///< Stems by frames: the say of its claim against the models, from 0 to 1. Empty for none.
    };

    /// `analysis` must outlive it.
    Ensemble(const Analysis& analysis, std::vector<StemId> stems);

    Index slotOf(StemId stem) const;
    bool hasSource(StemId stem) const;
    Steering& steering(StemId stem) { return steering_[slotOf(stem)]; }

    /// Adds a source, with the component that each of its spectra is part of.
    void add(StemId stem, Source source, std::vector<ComponentId> components, Matrix channelGains = {});

    /// Takes over the `wanted` components of earlier factors, each for the stem that `grouping` gives it. One that
    /// changes stem in time becomes a spectrum for each, so that paint acts on each stretch as it should.
    void adopt(const Factors& previous, const Grouping& grouping, const std::function<bool(ComponentId)>& wanted);

    /// Keeps the spectra of the sources that the stem has so far as they are.
    void fixSpectraOf(StemId stem);

    /// Lowers each stem's weight where another has paint. `coats` is from `paintOnGrid`.
    void weighByPaint(const std::vector<Matrix>& coats);

    std::vector<double> fit(float pull, const Loop& loop);

    /// The current factors, with filters and steering folded into their trims. With `spectrumOf`, each component has
    /// that one spectrum in place of its own, and the trims make up the difference too.
    Factors factors(const Blend& blend, const std::function<Vector(ComponentId)>& spectrumOf = {}) const;

    /// For each layer of the factors, the position of the stem that it was fitted for.
    std::vector<Index> owners() const;

private:
    std::vector<Matrix> blended(std::vector<Matrix> shares, const Blend& blend, Run tile) const;
    void bake(Factors& factors, std::span<Spooled<std::uint8_t>> trims, const Blend& blend, bool respelled,
              Run tile) const;

    const Analysis& analysis_;
    std::vector<StemId> stems_;
    std::vector<Steering> steering_;
    std::vector<Source> sources_;
    std::vector<Layer> labels_; ///< For each source, a layer that has only its components and channel gains.
    std::vector<Component> components_;
};

/// The paint of each of `stems` on a grid.
std::vector<Matrix> paintOnGrid(std::span<const Stroke> paint, std::span<const StemId> stems, const Grid& grid);

} // namespace unbraid
