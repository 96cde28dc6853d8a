#include "core/factor/sweep.h"

#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <utility>

namespace unbraid {
namespace {

constexpr Index kBlockRows = 256;
constexpr Index kTileFrames = 216;

template <class Body>
void forEachBlock(Index rows, const Body& body) {
    for (Index first = 0; first < rows; first += kBlockRows) {
        body(Run{first, std::min(kBlockRows, rows - first)});
    }
}

} // namespace

Sweep::Sweep(const Matrix& data, float beta, Task task)
    : data_(data), beta_(beta), task_(std::move(task)), tiling_(data.cols(), kTileFrames), lanes_(tiling_.lanes()) {
    if (beta == 2) {
        halfEnergy_ = data.colwise().squaredNorm().cast<double>().sum() / 2;
    }
}

Sweep::Result Sweep::run(const Matrix& spectra, Matrix& activations, const Penalty& penalty, float stride) {
    const Index rank = spectra.cols();
    Basis basis{spectra, paddedTranspose(spectra)};
    if (beta_ == 2) {
        basis.gram = product(basis.transposed, spectra);
    } else if (beta_ == 1) {
        basis.sums = basis.transposed.rowwise().sum();
    }
    for (Lane& lane : lanes_) {
        lane.cost = 0;
        lane.begun = false;
    }

    tiling_.forEach([&](Index index, Run tile) {
        task_.check();
        Lane& lane = lanes_[index];
        thread_local Scratch scratch{{}, Matrix(kBlockRows, kTileFrames), Matrix(kBlockRows, kTileFrames)};
        gatherForActivations(lane, scratch, basis, activations, tile);
        auto negative = scratch.activations.negative.topRows(rank);
        auto positive = scratch.activations.positive.topRows(rank);
        if (penalty) {
            penalty(tile, negative, positive);
        }
        // H ← H ⊙ Wᵀ(V ⊙ (WH)^(β-2)) / Wᵀ(WH)^(β-1)
        applyUpdate(activations.middleCols(tile.first, tile.count), negative, positive, beta_, stride);
        gatherForSpectra(lane, scratch, basis, activations, tile);
    });

    Result result{halfEnergy_, lanes_.front().spectra};
    parallelRuns(rank, 8, [&](Run columns) {
        for (const Lane& lane : std::span(lanes_).subspan(1)) {
            kernels::add(values(result.spectra.negative, columns), values(lane.spectra.negative, columns));
            kernels::add(values(result.spectra.positive, columns), values(lane.spectra.positive, columns));
        }
    });
    for (const Lane& lane : lanes_) {
        result.cost += lane.cost;
    }
    result.cost = std::max(result.cost, 0.0);
    if (beta_ == 1) {
        result.spectra.positive = result.spectra.positive.replicate(spectra.rows(), 1).eval();
    } else if (beta_ == 2) {
        result.spectra.positive = product(spectra, result.spectra.positive);
    }
    return result;
}

void Sweep::gatherForActivations(Lane& lane, Scratch& scratch, const Basis& basis, const Matrix& activations,
                                 Run tile) const {
    auto& [negative, positive] = scratch.activations;
    negative.setZero(basis.transposed.rows(), tile.count);
    positive.setZero(basis.transposed.rows(), tile.count);
    if (beta_ == 2) { // The model is never formed: ½|V - WH|² = ½|V|² + ⟨H, ½ WᵀW H - WᵀV⟩
        const auto current = activations.middleCols(tile.first, tile.count);
        const Index rank = current.rows();
        multiply(negative, basis.transposed, data_.middleCols(tile.first, tile.count));
        multiply(positive, basis.gram, current);
        lane.cost += current.cwiseProduct(positive.topRows(rank) / 2 - negative.topRows(rank)).cast<double>().sum();
        return;
    }
    forEachBlock(data_.rows(), [&](Run rows) {
        compare(lane, scratch, basis, activations, rows, tile, true);
        const auto transposed = basis.transposed.middleCols(rows.first, rows.count);
        multiplyAdd(negative, transposed, scratch.ratio.topLeftCorner(rows.count, tile.count));
        if (beta_ != 1) {
            multiplyAdd(positive, transposed, scratch.raised.topLeftCorner(rows.count, tile.count));
        }
    });
    if (beta_ == 1) {
        positive.colwise() = basis.sums;
    }
}

void Sweep::gatherForSpectra(Lane& lane, Scratch& scratch, const Basis& basis, const Matrix& activations,
                             Run tile) const {
    auto& [negative, positive] = lane.spectra;
    const auto current = activations.middleCols(tile.first, tile.count);
    if (!std::exchange(lane.begun, true)) { // Cleared only now, the sums are in the cache when they are added to.
        negative.setZero(data_.rows(), current.rows());
        positive.setZero(beta_ == 1 ? 1 : beta_ == 2 ? current.rows() : data_.rows(), current.rows());
    }
    if (beta_ == 2) {
        multiplyAdd(negative, data_.middleCols(tile.first, tile.count), current.transpose());
        multiplyAdd(positive, current, current.transpose());
        return;
    }
    forEachBlock(data_.rows(), [&](Run rows) {
        compare(lane, scratch, basis, activations, rows, tile, false);
        multiplyAdd(negative.middleRows(rows.first, rows.count), scratch.ratio.topLeftCorner(rows.count, tile.count),
                    current.transpose());
        if (beta_ != 1) {
            multiplyAdd(positive.middleRows(rows.first, rows.count),
                        scratch.raised.topLeftCorner(rows.count, tile.count), current.transpose());
        }
    });
    if (beta_ == 1) {
        positive += current.rowwise().sum().transpose();
    }
}

/// Leaves V ⊙ (WH)^(β-2) of one block in `ratio` and, unless β is 1, (WH)^(β-1) in `raised`.
void Sweep::compare(Lane& lane, Scratch& scratch, const Basis& basis, const Matrix& activations, Run rows, Run tile,
                    bool costed) const {
    multiplyAndFetch(scratch.ratio.topLeftCorner(rows.count, tile.count),
                     basis.spectra.middleRows(rows.first, rows.count), activations.middleCols(tile.first, tile.count),
                     data_.block(rows.first, tile.first, rows.count, tile.count));
    for (Index column = 0; column < tile.count; ++column) {
        const auto data = values(data_, {tile.first + column, 1}).subspan(rows.first, rows.count);
        const auto model = values(scratch.ratio, {column, 1}).first(rows.count);
        lane.cost +=
            kernels::compare(model, values(scratch.raised, {column, 1}).first(rows.count), data, beta_, costed);
    }
}

} // namespace unbraid
