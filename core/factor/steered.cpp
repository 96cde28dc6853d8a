#include "core/factor/steered.h"

#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"

#include <algorithm>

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
            lane.spectra.resize(sources.size());
        }
    }

    double step(int iteration, const Task& task) {
        // A filter's two factors would overshoot if both moved on the same evidence, so they take turns.
        const bool shapesTurn = iteration % 2 == 1;
        prepare();
        tiling_.forEach([&](Index index, Run tile) {
            task.check();
            thread_local Workspace work;
            begin(work, tile);
            shareOut(work, tile, &lanes_[index].cost);
            for (std::size_t s = 0; s < sources_.size(); ++s) {
                updateActivations(work, s, tile);
            }
            shareOut(work, tile, nullptr);
            for (std::size_t s = 0; s < sources_.size(); ++s) {
                gather(work, lanes_[index].spectra[s], s, tile, shapesTurn);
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
    struct Lane {
        std::vector<Gradient> spectra; ///< For each source's W, or for its bands · filters.
        double cost = 0;
    };
    /// What a thread needs for one tile, and uses again for the next while it is in the cache.
    struct Workspace {
        std::vector<Matrix> excitations; ///< For each source that has a filter.
        std::vector<Matrix> filters;
        std::vector<Matrix> ratios; ///< For each owner, its part of the data over its model.
        std::vector<Matrix> pulled; ///< For each owner that has a claim, the data that this gives it.
        Matrix unclaimed;
        Matrix total;
        Matrix scratch;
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
                lane.spectra[s].negative.setZero(data_.rows(), learned);
                lane.spectra[s].positive.setZero(source.filtered() ? data_.rows() : 1, learned);
            }
        }
    }

    /// Works out what stays the same while the tile's activations change.
    void begin(Workspace& work, Run tile) const {
        work.excitations.resize(sources_.size());
        work.filters.resize(sources_.size());
        work.ratios.resize(owners_.size());
        work.pulled.resize(owners_.size());
        work.scratch.resize(data_.rows(), tile.count);
        for (std::size_t s = 0; s < sources_.size(); ++s) {
            if (sources_[s].filtered()) {
                work.filters[s].resize(data_.rows(), tile.count);
                multiply(work.filters[s], bases_[s].filters,
                         sources_[s].filter.activations.middleCols(tile.first, tile.count));
            }
        }
        const auto data = data_.middleCols(tile.first, tile.count);
        work.unclaimed = data;
        for (std::size_t o = 0; o < owners_.size(); ++o) {
            if (owners_[o].claim.size() > 0) {
                work.pulled[o] = pull_ * owners_[o].claim.middleCols(tile.first, tile.count).cwiseProduct(data);
                work.unclaimed = (work.unclaimed - work.pulled[o]).cwiseMax(0);
            }
        }
    }

    // ratio_o = V ((1 - pull Σ claim) weight_o / Σ weight · model + pull · claim_o / model_o)
    void shareOut(Workspace& work, Run tile, double* cost) const {
        std::vector<Matrix>& models = work.ratios;
        for (Matrix& model : models) {
            model.setZero(data_.rows(), tile.count);
        }
        for (std::size_t s = 0; s < sources_.size(); ++s) {
            const Source& source = sources_[s];
            if (source.filtered()) {
                source.excite(tile, work.excitations[s]);
                kernels::multiplyAdd(values(models[source.owner]), values(work.excitations[s]),
                                     values(work.filters[s]));
            } else {
                const Run rows = activeRows(source.nmf.activations, tile);
                multiplyAdd(models[source.owner], source.nmf.spectra.middleCols(rows.first, rows.count),
                            source.nmf.activations.block(rows.first, tile.first, rows.count, tile.count));
            }
        }
        work.total = models.front();
        for (const Matrix& model : std::span(models).subspan(1)) {
            kernels::add(values(work.total), values(model));
        }
        if (cost) {
            *cost += kernels::divergence(values(data_, tile), values(work.total), 1);
        }
        if (std::ranges::any_of(owners_, [](const Steering& owner) { return owner.weight.size() > 0; })) {
            weighModels(work, tile);
        }
        kernels::divide(values(work.total), values(work.unclaimed), values(work.total));
        for (std::size_t o = 0; o < owners_.size(); ++o) {
            const bool weighted = owners_[o].weight.size() > 0;
            if (weighted) {
                kernels::multiply(values(work.scratch), values(work.total), values(owners_[o].weight, tile));
            }
            const Matrix& shared = weighted ? work.scratch : work.total;
            if (owners_[o].claim.size() > 0) {
                kernels::addQuotient(values(models[o]), values(shared), values(work.pulled[o]), values(models[o]));
            } else {
                models[o] = shared;
            }
        }
    }

    // total = Σ weight · model
    void weighModels(Workspace& work, Run tile) const {
        work.total.setZero();
        for (std::size_t o = 0; o < owners_.size(); ++o) {
            if (owners_[o].weight.size() > 0) {
                kernels::multiplyAdd(values(work.total), values(work.ratios[o]), values(owners_[o].weight, tile));
            } else {
                kernels::add(values(work.total), values(work.ratios[o]));
            }
        }
    }

    // H ← H ⊙ Wᵀ(ratio ⊙ filter) / Wᵀ filter
    void updateActivations(Workspace& work, std::size_t s, Run tile) {
        Source& source = sources_[s];
        const Run rows = activeRows(source.nmf.activations, tile);
        if (rows.count == 0) {
            return;
        }
        const auto transposed = bases_[s].transposed.middleRows(rows.first, rows.count);
        const Matrix& ratio = work.ratios[source.owner];
        Matrix negative(rows.count, tile.count);
        Matrix positive(rows.count, tile.count);
        if (source.filtered()) {
            kernels::multiply(values(work.scratch), values(ratio), values(work.filters[s]));
            multiply(negative, transposed, work.scratch);
            multiply(positive, transposed, work.filters[s]);
        } else {
            multiply(negative, transposed, ratio);
            positive.colwise() = bases_[s].sums.segment(rows.first, rows.count);
        }
        applyUpdate(source.nmf.activations.block(rows.first, tile.first, rows.count, tile.count), negative, positive);
    }

    void gather(Workspace& work, Gradient& spectra, std::size_t s, Run tile, bool shapesTurn) {
        Source& source = sources_[s];
        const Matrix& ratio = work.ratios[source.owner];
        if (!source.filtered()) {
            if (!source.fixedSpectra) {
                const auto activations = source.nmf.activations.middleCols(tile.first, tile.count);
                multiplyAdd(spectra.negative, ratio, activations.transpose());
                spectra.positive += activations.rowwise().sum().transpose();
            }
            return;
        }
        // The filter's factors are updated as H is, with the excitation in the filter's place.
        auto activations = source.filter.activations.middleCols(tile.first, tile.count);
        kernels::multiply(values(work.scratch), values(ratio), values(work.excitations[s]));
        if (shapesTurn) {
            multiplyAdd(spectra.negative, work.scratch, activations.transpose());
            multiplyAdd(spectra.positive, work.excitations[s], activations.transpose());
            return;
        }
        Matrix negative(bases_[s].filtersTransposed.rows(), tile.count);
        Matrix positive(negative.rows(), tile.count);
        multiply(negative, bases_[s].filtersTransposed, work.scratch);
        multiply(positive, bases_[s].filtersTransposed, work.excitations[s]);
        applyUpdate(activations, negative.topRows(activations.rows()), positive.topRows(activations.rows()));
    }

    void updateSpectra(std::size_t s, bool shapesTurn) {
        Source& source = sources_[s];
        if (source.filtered() ? !shapesTurn : source.fixedSpectra) {
            return;
        }
        Gradient sum = lanes_.front().spectra[s];
        for (const Lane& lane : std::span(lanes_).subspan(1)) {
            sum.negative += lane.spectra[s].negative;
            sum.positive += lane.spectra[s].positive;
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
