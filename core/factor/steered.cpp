#include "core/factor/steered.h"

#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"

namespace unbraid {
namespace {

/// The rows from the first to the last that are not all zero in `frames`.
Run activeRows(const Matrix& activations, Run frames) {
    const Vector sums = activations.middleCols(frames.first, frames.count).rowwise().sum();
    Index first = 0;
    Index end = sums.size();
    while (first < end && sums(first) == 0) {
        ++first;
    }
    while (end > first && sums(end - 1) == 0) {
        --end;
    }
    return {first, end - first};
}

/// An iteration shares out each tile twice: once to update H, and once to update what H is multiplied with.
class SteeredFit {
public:
    SteeredFit(const Matrix& data, std::vector<Source>& sources, std::span<const Steering> owners, float pull)
        : data_(data), sources_(sources), owners_(owners), pull_(pull), tiling_(data.cols(), 48),
          lanes_(tiling_.lanes()), bases_(sources.size()) {
        for (Lane& lane : lanes_) {
            lane.sources.resize(sources.size());
            lane.ratios.resize(owners.size());
        }
    }

    double step(int iteration, const Task& task) {
        // A filter's two factors would overshoot if both moved on the same evidence, so they take turns.
        const bool shapesTurn = iteration % 2 == 1;
        prepare();
        tiling_.forEach([&](Index index, Run tile) {
            task.check();
            Lane& lane = lanes_[index];
            for (std::size_t s = 0; s < sources_.size(); ++s) {
                if (sources_[s].filtered()) {
                    lane.sources[s].filter.resize(data_.rows(), tile.count);
                    multiply(lane.sources[s].filter, bases_[s].filters,
                             sources_[s].filter.activations.middleCols(tile.first, tile.count));
                }
            }
            shareOut(lane, tile, true);
            for (std::size_t s = 0; s < sources_.size(); ++s) {
                updateActivations(lane, s, tile);
            }
            shareOut(lane, tile, false);
            for (std::size_t s = 0; s < sources_.size(); ++s) {
                gather(lane, s, tile, shapesTurn);
            }
        });
        for (std::size_t s = 0; s < sources_.size(); ++s) {
            updateSpectra(s, shapesTurn);
        }
        double cost = 0;
        for (const Lane& lane : lanes_) {
            cost += lane.cost;
        }
        return cost / data_.size();
    }

private:
    struct Work {
        Matrix excitation;
        Matrix filter;
        Gradient spectra; ///< For W, or for bands · filters.
    };
    struct Lane {
        std::vector<Work> sources;
        std::vector<Matrix> ratios; ///< For each owner, its part of the data over its model.
        Matrix total;
        Matrix scratch;
        double cost = 0;
    };
    struct Basis {
        Matrix transposed;
        Vector sums;
        Matrix filters;
        Matrix filtersTransposed;
    };

    void prepare() {
        for (std::size_t s = 0; s < sources_.size(); ++s) {
            const Source& source = sources_[s];
            Basis& basis = bases_[s];
            if (!source.fixedSpectra || basis.transposed.size() == 0) {
                basis.transposed = source.nmf.spectra.transpose();
                basis.sums = basis.transposed.rowwise().sum();
            }
            if (source.filtered()) {
                basis.filters = product(source.bands, source.filter.spectra);
                basis.filtersTransposed = paddedTranspose(basis.filters);
            }
            const Index learned = source.filtered()     ? basis.filters.cols()
                                  : source.fixedSpectra ? 0
                                                        : basis.sums.size();
            for (Lane& lane : lanes_) {
                lane.cost = 0;
                lane.sources[s].spectra.negative.setZero(data_.rows(), learned);
                lane.sources[s].spectra.positive.setZero(source.filtered() ? data_.rows() : 1, learned);
            }
        }
    }

    // ratio_o = V ((1 - pull Σ claim) weight_o / Σ weight · model + pull · claim_o / model_o)
    void shareOut(Lane& lane, Run tile, bool costed) const {
        std::vector<Matrix>& models = lane.ratios;
        for (Matrix& model : models) {
            model.setZero(data_.rows(), tile.count);
        }
        for (std::size_t s = 0; s < sources_.size(); ++s) {
            Work& work = lane.sources[s];
            sources_[s].excite(tile, work.excitation);
            if (sources_[s].filtered()) {
                kernels::multiplyAdd(values(models[sources_[s].owner]), values(work.excitation), values(work.filter));
            } else {
                kernels::add(values(models[sources_[s].owner]), values(work.excitation));
            }
        }
        const auto data = values(data_, tile);
        if (costed) {
            lane.total = models.front();
            for (const Matrix& model : std::span(models).subspan(1)) {
                kernels::add(values(lane.total), values(model));
            }
            lane.cost += kernels::divergence(data, values(lane.total), 1);
        }
        lane.total.setZero(data_.rows(), tile.count);
        for (std::size_t o = 0; o < owners_.size(); ++o) {
            if (owners_[o].weight.size() > 0) {
                kernels::multiplyAdd(values(lane.total), values(models[o]), values(owners_[o].weight, tile));
            } else {
                kernels::add(values(lane.total), values(models[o]));
            }
        }
        kernels::divide(values(lane.total), data, values(lane.total));
        lane.scratch.setOnes(data_.rows(), tile.count);
        for (const Steering& owner : owners_) {
            if (owner.claim.size() > 0) {
                lane.scratch -= pull_ * owner.claim.middleCols(tile.first, tile.count);
            }
        }
        lane.total.array() *= lane.scratch.array().max(0);
        for (std::size_t o = 0; o < owners_.size(); ++o) {
            lane.scratch = lane.total;
            if (owners_[o].weight.size() > 0) {
                kernels::multiply(values(lane.scratch), values(lane.scratch), values(owners_[o].weight, tile));
            }
            if (owners_[o].claim.size() > 0) {
                kernels::divide(values(models[o]), values(owners_[o].claim, tile), values(models[o]));
                models[o] *= pull_;
                kernels::multiplyAdd(values(lane.scratch), values(models[o]), data);
            }
            models[o].swap(lane.scratch);
        }
    }

    // H ← H ⊙ Wᵀ(ratio ⊙ filter) / Wᵀ filter
    void updateActivations(Lane& lane, std::size_t s, Run tile) {
        Source& source = sources_[s];
        const Run rows = activeRows(source.nmf.activations, tile);
        if (rows.count == 0) {
            return;
        }
        const auto transposed = bases_[s].transposed.middleRows(rows.first, rows.count);
        const Matrix& ratio = lane.ratios[source.owner];
        Matrix negative(rows.count, tile.count);
        Matrix positive(rows.count, tile.count);
        if (source.filtered()) {
            lane.scratch.resizeLike(ratio);
            kernels::multiply(values(lane.scratch), values(ratio), values(lane.sources[s].filter));
            multiply(negative, transposed, lane.scratch);
            multiply(positive, transposed, lane.sources[s].filter);
        } else {
            multiply(negative, transposed, ratio);
            positive.colwise() = bases_[s].sums.segment(rows.first, rows.count);
        }
        applyUpdate(source.nmf.activations.block(rows.first, tile.first, rows.count, tile.count), negative, positive);
    }

    void gather(Lane& lane, std::size_t s, Run tile, bool shapesTurn) {
        Source& source = sources_[s];
        Work& work = lane.sources[s];
        const Matrix& ratio = lane.ratios[source.owner];
        if (!source.filtered()) {
            if (!source.fixedSpectra) {
                const auto activations = source.nmf.activations.middleCols(tile.first, tile.count);
                multiplyAdd(work.spectra.negative, ratio, activations.transpose());
                work.spectra.positive += activations.rowwise().sum().transpose();
            }
            return;
        }
        // The filter's factors are updated as H is, with the excitation in the filter's place.
        auto activations = source.filter.activations.middleCols(tile.first, tile.count);
        lane.scratch.resizeLike(ratio);
        kernels::multiply(values(lane.scratch), values(ratio), values(work.excitation));
        if (shapesTurn) {
            multiplyAdd(work.spectra.negative, lane.scratch, activations.transpose());
            multiplyAdd(work.spectra.positive, work.excitation, activations.transpose());
            return;
        }
        Matrix negative(bases_[s].filtersTransposed.rows(), tile.count);
        Matrix positive(negative.rows(), tile.count);
        multiply(negative, bases_[s].filtersTransposed, lane.scratch);
        multiply(positive, bases_[s].filtersTransposed, work.excitation);
        applyUpdate(activations, negative.topRows(activations.rows()), positive.topRows(activations.rows()));
    }

    void updateSpectra(std::size_t s, bool shapesTurn) {
        Source& source = sources_[s];
        if (source.filtered() ? !shapesTurn : source.fixedSpectra) {
            return;
        }
        Gradient sum = lanes_.front().sources[s].spectra;
        for (const Lane& lane : std::span(lanes_).subspan(1)) {
            sum.negative += lane.sources[s].spectra.negative;
            sum.positive += lane.sources[s].spectra.positive;
        }
        if (source.filtered()) {
            const Matrix bands = source.bands.transpose();
            applyUpdate(source.filter.spectra, product(bands, sum.negative), product(bands, sum.positive));
            balance(source.filter.spectra, source.filter.activations);
        } else {
            applyUpdate(source.nmf.spectra, sum.negative, sum.positive.replicate(data_.rows(), 1));
            balance(source.nmf.spectra, source.nmf.activations);
        }
    }

    const Matrix& data_;
    std::vector<Source>& sources_;
    std::span<const Steering> owners_;
    float pull_;
    Tiling tiling_;
    std::vector<Lane> lanes_;
    std::vector<Basis> bases_;
};

} // namespace

void Source::excite(Run frames, Matrix& out) const {
    const Run rows = activeRows(nmf.activations, frames);
    out.resize(nmf.spectra.rows(), frames.count);
    multiply(out, nmf.spectra.middleCols(rows.first, rows.count),
             nmf.activations.block(rows.first, frames.first, rows.count, frames.count));
}

void Source::shape(Run frames, Matrix& out) const {
    out = product(product(bands, filter.spectra), filter.activations.middleCols(frames.first, frames.count));
}

std::vector<double> fitSteered(const Matrix& data, std::vector<Source>& sources, std::span<const Steering> owners,
                               float pull, const Loop& loop) {
    SteeredFit fit(data, sources, owners, pull);
    return loop.run([&](int iteration) { return fit.step(iteration, loop.task); });
}

} // namespace unbraid
