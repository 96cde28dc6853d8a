#include "core/separate/fitting/ensemble.h"

#include "core/hints/paint_raster.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"
#include "core/separate/trim.h"

namespace unbraid {
namespace {

constexpr float kFaint = 1e-20F;

/// Turns non-negative matrices into their shares of their sum.
void toShares(std::vector<Matrix>& parts) {
    Matrix total = Matrix::Zero(parts.front().rows(), parts.front().cols());
    for (const Matrix& part : parts) {
        kernels::add(values(total), values(part));
    }
    for (Matrix& part : parts) {
        kernels::divide(values(part), values(part), values(total), kFaint);
    }
}

/// Gives each component, whose spectra must be neighbours, one spectrum and the sum of their activations.
void respell(Layer& layer, const std::function<Vector(ComponentId)>& spectrumOf) {
    std::vector<ComponentId> ids = layer.components;
    ids.erase(std::ranges::unique(ids).begin(), ids.end());
    Layer plain{Matrix(layer.spectra.rows(), ids.size()), Matrix::Zero(std::ssize(ids), layer.activations.cols()), ids};
    for (Index row = 0, k = 0; row < std::ssize(ids); ++row) {
        plain.spectra.col(row) = spectrumOf(ids[row]);
        for (; k < std::ssize(layer.components) && layer.components[k] == ids[row]; ++k) {
            plain.activations.row(row) += layer.activations.row(k);
        }
    }
    layer = std::move(plain);
}

} // namespace

Ensemble::Ensemble(const Analysis& analysis, std::vector<StemId> stems)
    : analysis_(analysis), stems_(std::move(stems)), steering_(stems_.size()) {}

Index Ensemble::slotOf(StemId stem) const {
    return std::find(stems_.begin(), stems_.end() - 1, stem) - stems_.begin();
}

bool Ensemble::hasSource(StemId stem) const {
    return std::ranges::count(sources_, slotOf(stem), &Source::owner) > 0;
}

void Ensemble::add(StemId stem, Source source, std::vector<ComponentId> components, Matrix channelGains) {
    for (const ComponentId id : components) {
        if (std::ranges::count(components_, id, &Component::id) == 0) {
            components_.push_back({id, stem});
        }
    }
    source.owner = slotOf(stem);
    sources_.push_back(std::move(source));
    labels_.push_back({.components = std::move(components), .channelGains = std::move(channelGains)});
}

void Ensemble::adopt(const Factors& previous, const Grouping& grouping,
                     const std::function<bool(ComponentId)>& wanted) {
    for (const Component& component : previous.components) {
        if (wanted(component.id)) {
            components_.push_back({component.id, stems_[slotOf(component.stem)]});
        }
    }
    const Grid& grid = analysis_.grid;
    const auto frameFrom = [&](double seconds) {
        return static_cast<Index>(std::min<double>(std::ceil(seconds / grid.frameSeconds()), grid.frames));
    };
    for (const Layer& layer : previous.layers) {
        for (Index slot = 0; slot < std::ssize(stems_); ++slot) {
            Matrix activations = layer.activations * (previous.scale / analysis_.scale);
            std::vector<Index> kept;
            std::vector<ComponentId> ids;
            for (Index k = 0; k < activations.rows(); ++k) {
                const Component& component = previous.components[previous.indexOf(layer.components[k])];
                if (!wanted(component.id)) {
                    continue;
                }
                for (const auto& [id, stem, when] : grouping.stretches(component)) {
                    if (const Index first = frameFrom(when.begin); slotOf(stem) != slot) {
                        activations.row(k).segment(first, frameFrom(when.end) - first).setZero();
                    }
                }
                if (activations.row(k).maxCoeff() > 0) {
                    kept.push_back(k);
                    ids.push_back(component.id);
                }
            }
            if (kept.empty()) {
                continue;
            }
            // Multiplicative updates are slow to revive what has died down, so nothing starts far below its mean.
            Nmf nmf{layer.spectra(Eigen::all, kept), activations(kept, Eigen::all)};
            const Vector least = 0.01F * nmf.activations.rowwise().mean();
            nmf.activations += least.asDiagonal() * nmf.activations.cwiseSign();
            add(stems_[slot], {.nmf = std::move(nmf)}, ids,
                layer.channelGains.size() > 0 ? Matrix(layer.channelGains(Eigen::all, kept)) : Matrix());
        }
    }
}

void Ensemble::fixSpectraOf(StemId stem) {
    for (Source& source : sources_) {
        source.fixedSpectra = source.fixedSpectra || source.owner == slotOf(stem);
    }
}

void Ensemble::weighByPaint(const std::vector<Matrix>& coats) {
    constexpr float kFirmness = 0.7F; // A full coat halves the weight.
    for (std::size_t painted = 0; painted < coats.size(); ++painted) {
        if (coats[painted].size() == 0) {
            continue;
        }
        const Matrix loss = (-kFirmness * coats[painted].array()).exp();
        for (std::size_t slot = 0; slot < steering_.size(); ++slot) {
            if (Matrix& weight = steering_[slot].weight; slot != painted) {
                weight = weight.size() > 0 ? Matrix(weight.cwiseProduct(loss)) : loss;
            }
        }
    }
}

std::vector<double> Ensemble::fit(float pull, const Loop& loop) {
    return fitSteered(analysis_.data, sources_, steering_, pull, loop);
}

Factors Ensemble::factors(const Blend& blend, const std::function<Vector(ComponentId)>& spectrumOf) const {
    Factors factors = analysis_.blankFactors();
    factors.components = components_;
    factors.layers = labels_;
    std::vector<Spooled<std::uint8_t>> trims(sources_.size());
    for (std::size_t s = 0; s < sources_.size(); ++s) {
        factors.layers[s].spectra = sources_[s].nmf.spectra;
        factors.layers[s].activations = sources_[s].nmf.activations;
        if (spectrumOf) {
            respell(factors.layers[s], spectrumOf);
        }
        trims[s].resize(analysis_.data.size());
    }
    parallelRuns(factors.grid.frames, 48, [&](Run tile) { bake(factors, trims, blend, bool(spectrumOf), tile); });
    for (std::size_t s = 0; s < sources_.size(); ++s) {
        factors.layers[s].trim = {factors.grid.rows(), std::move(trims[s])};
    }
    return factors;
}

std::vector<Index> Ensemble::owners() const {
    std::vector<Index> slotsOfLayers(sources_.size());
    std::ranges::transform(sources_, slotsOfLayers.begin(), &Source::owner);
    return slotsOfLayers;
}

/// Each stem's final share. The models divide what the trusted claims leave, among the stems that are open to them.
std::vector<Matrix> Ensemble::blended(std::vector<Matrix> shares, const Blend& blend, Run tile) const {
    constexpr float kLeastOpen = 1e-4F;
    toShares(shares);
    std::vector<Matrix> claimed(shares.size());
    Matrix unclaimed = Matrix::Ones(shares.front().rows(), tile.count);
    for (std::size_t slot = 0; slot < shares.size(); ++slot) {
        kernels::power(values(shares[slot]), values(shares[slot]), blend.exponent);
        if (const Matrix& claim = steering_[slot].claim; claim.size() > 0 && blend.trust.size() > 0) {
            const auto trust = blend.trust.row(slot).segment(tile.first, tile.count).array();
            claimed[slot] = claim.middleCols(tile.first, tile.count).array().rowwise() * trust;
            unclaimed = (unclaimed - claimed[slot]).cwiseMax(0);
            shares[slot].array().rowwise() *= (1 - trust).max(kLeastOpen).eval();
        }
    }
    toShares(shares);
    for (std::size_t slot = 0; slot < shares.size(); ++slot) {
        kernels::multiply(values(shares[slot]), values(shares[slot]), values(unclaimed));
        if (claimed[slot].size() > 0) {
            shares[slot] += claimed[slot];
        }
        if (const Matrix& weight = steering_[slot].weight; weight.size() > 0 && blend.paint > 0) {
            Matrix raised(unclaimed.rows(), tile.count);
            kernels::power(values(raised), values(weight, tile), blend.paint);
            kernels::multiply(values(shares[slot]), values(shares[slot]), values(raised));
        }
    }
    toShares(shares);
    return shares;
}

/// Trims the layers so that each stem's model is its final share of the whole model.
void Ensemble::bake(Factors& factors, std::span<Spooled<std::uint8_t>> trims, const Blend& blend, bool respelled,
                    Run tile) const {
    const Matrix zero = Matrix::Zero(factors.grid.rows(), tile.count);
    std::vector<Matrix> models(stems_.size(), zero);
    std::vector<Matrix> shapings(sources_.size()); // Each source's model over its layer's plain product, if not 1.
    Matrix total = zero;
    for (std::size_t s = 0; s < sources_.size(); ++s) {
        Matrix model;
        sources_[s].excite(tile, model);
        if (sources_[s].filtered() || respelled) {
            Layer& layer = factors.layers[s];
            auto activations = layer.activations.middleCols(tile.first, tile.count);
            Matrix plain = model;
            if (respelled) {
                multiply(plain, layer.spectra, activations);
            }
            if (sources_[s].filtered()) {
                sources_[s].shape(tile, shapings[s]);
                kernels::multiply(values(model), values(model), values(shapings[s]));
            }
            // The level moves to the activations, since a trim's range is limited.
            const auto level =
                (model.colwise().sum().array().max(kFaint) / plain.colwise().sum().array().max(kFaint)).eval();
            activations.array().rowwise() *= level;
            plain.array().rowwise() *= level;
            shapings[s].resizeLike(model);
            kernels::divide(values(shapings[s]), values(model), values(plain), kFaint);
        }
        kernels::add(values(models[sources_[s].owner]), values(model));
        kernels::add(values(total), values(model));
    }

    const std::vector<Matrix> shares = blended(models, blend, tile);
    for (std::size_t s = 0; s < sources_.size(); ++s) {
        Matrix gains = shares[sources_[s].owner].cwiseProduct(total);
        kernels::divide(values(gains), values(gains), values(models[sources_[s].owner]), kFaint);
        if (shapings[s].size() > 0) {
            kernels::multiply(values(gains), values(gains), values(shapings[s]));
        }
        storeTrim(trims[s], tile.first, gains);
    }
}

std::vector<Matrix> paintOnGrid(std::span<const Stroke> paint, std::span<const StemId> stems, const Grid& grid) {
    std::vector<double> seconds(grid.frames);
    for (Index frame = 0; frame < grid.frames; ++frame) {
        seconds[frame] = frame * grid.frameSeconds();
    }
    return rasterizePaint(paint, stems, seconds, grid.rowHertz());
}

} // namespace unbraid
