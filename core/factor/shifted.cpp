// The model is one matrix product: every shifted copy of the patterns, times a view of the activations whose columns
// overlap so that each holds Τ frames.
#include "core/factor/shifted.h"

#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <numeric>

namespace unbraid {
namespace {

class ShiftedFit {
public:
    ShiftedFit(const Matrix& data, ShiftedModel& model, const ShiftedOptions& options, const Task& task)
        : data_(data), model_(model), options_(options), task_(task), tiling_(data.cols()),
          bins_(model.patterns.rows()), notes_(model.activations.rows()), spare_(model.delays - 1),
          ratio_(Matrix::Zero(data.rows(), data.cols() + spare_)), raised_(kl() ? Matrix() : ratio_),
          padded_(Matrix::Zero(notes_, spare_ + data.cols())) {}

    double step(int iteration) {
        expand();
        const double cost = compare(true);
        updateActivations();
        if (iteration >= options_.warmUp) {
            compare(false);
            updatePatternsAndGains(gatherForExpanded());
        }
        return cost / data_.size();
    }

private:
    bool kl() const { return options_.beta == 1; }
    Index columnOf(Index k, Index pitch, Index delay) const {
        return (spare_ - delay) * notes_ + k * model_.pitches + pitch;
    }

    /// Calls `visit(c, k, pattern column, block)`, where `block(matrix)` is the part of an expanded matrix that
    /// one shifted copy of that column fills.
    template <class Visit>
    void forEachCopy(const Visit& visit) const {
        for (Index column = 0; column < model_.patterns.cols(); ++column) {
            const Index k = column / model_.delays;
            for (Index pitch = 0; pitch < std::min(model_.pitches, bins_); ++pitch) {
                for (Index c = 0; c < model_.gains.rows(); ++c) {
                    visit(c, k, column, [&](auto& matrix) {
                        return matrix.col(columnOf(k, pitch, column % model_.delays))
                            .segment(c * bins_ + pitch, bins_ - pitch);
                    });
                }
            }
        }
    }

    void expand() {
        expanded_.setZero(data_.rows(), notes_ * model_.delays);
        forEachCopy([&](Index c, Index k, Index column, const auto& block) {
            block(expanded_) = model_.gains(c, k) * model_.patterns.col(column).head(block(expanded_).size());
        });
    }

    /// Fills `ratio_` with X ⊙ model^(β-2), and `raised_` with model^(β-1).
    double compare(bool costed) {
        padded_.rightCols(data_.cols()) = model_.activations;
        std::vector<double> costs(tiling_.lanes());
        tiling_.forEach([&](Index lane, Run tile) {
            task_.check();
            multiply(ratio_.middleCols(tile.first, tile.count), expanded_,
                     {&padded_(0, tile.first), expanded_.cols(), tile.count, 1, notes_});
            costs[lane] += kernels::compare(values(ratio_, tile), kl() ? kernels::Out() : values(raised_, tile),
                                            values(data_, tile), options_.beta, costed);
        });
        return std::accumulate(costs.begin(), costs.end(), 0.0);
    }

    // S[·,t] ← S[·,t] ⊙ Στ W_τᵀ ratio[·,t+τ] / Στ W_τᵀ raised[·,t+τ]
    void updateActivations() {
        const Index rows = data_.rows();
        Matrix transposed(notes_, rows * model_.delays);
        Matrix sums(notes_, model_.delays); // Column τ sums the delays up to τ.
        for (Index delay = 0; delay < model_.delays; ++delay) {
            transposed.middleCols(delay * rows, rows) = expanded_.middleCols(columnOf(0, 0, delay), notes_).transpose();
            sums.col(delay) = transposed.middleCols(delay * rows, rows).rowwise().sum();
            if (delay > 0) {
                sums.col(delay) += sums.col(delay - 1);
            }
        }
        tiling_.forEach([&](Index, Run tile) {
            task_.check();
            Matrix negative(notes_, tile.count);
            Matrix positive(notes_, tile.count);
            multiply(negative, transposed, {&ratio_(0, tile.first), transposed.cols(), tile.count, 1, rows});
            if (kl()) {
                for (Index i = 0; i < tile.count; ++i) {
                    positive.col(i) = sums.col(std::min(spare_, data_.cols() - 1 - tile.first - i));
                }
            } else {
                multiply(positive, transposed, {&raised_(0, tile.first), transposed.cols(), tile.count, 1, rows});
            }
            applyUpdate(model_.activations.middleCols(tile.first, tile.count), negative, positive);
            if (options_.sharpening != 1) {
                sharpen(tile);
            }
        });
    }

    void sharpen(Run tile) {
        const std::span<float> all = values(model_.activations, tile);
        Eigen::Map<Matrix> rolls(all.data(), model_.pitches, model_.rank() * tile.count);
        const Eigen::RowVectorXf before = rolls.colwise().sum();
        kernels::power(all, all, options_.sharpening);
        const Eigen::RowVectorXf after = rolls.colwise().sum().cwiseMax(1e-30F);
        rolls.array().rowwise() *= before.array() / after.array();
    }

    /// The gradient with respect to `expanded_`. Blocks of its columns are independent, so they need no lanes.
    Gradient gatherForExpanded() const {
        Gradient gradient{expanded_, expanded_};
        parallelRuns(expanded_.cols(), 48, [&](Run run) {
            task_.check();
            const StridedView delayed(padded_.data() + run.first, data_.cols(), run.count, notes_, 1);
            multiply(gradient.negative.middleCols(run.first, run.count), ratio_.leftCols(data_.cols()), delayed);
            auto positive = gradient.positive.middleCols(run.first, run.count);
            if (kl()) {
                const Eigen::Map<const Matrix, 0, Eigen::OuterStride<>> frames(delayed.data, run.count, data_.cols(),
                                                                               Eigen::OuterStride<>(notes_));
                positive.rowwise() = Vector(frames.rowwise().sum()).transpose();
            } else {
                multiply(positive, raised_.leftCols(data_.cols()), delayed);
            }
        });
        return gradient;
    }

    void updatePatternsAndGains(const Gradient& expanded) {
        Matrix negative = Matrix::Zero(bins_, model_.patterns.cols());
        Matrix positive = negative;
        Matrix claimed = Matrix::Zero(model_.gains.rows(), model_.rank());
        forEachCopy([&](Index c, Index k, Index column, const auto& block) {
            const Index height = block(expanded_).size();
            negative.col(column).head(height) += model_.gains(c, k) * block(expanded.negative);
            positive.col(column).head(height) += model_.gains(c, k) * block(expanded.positive);
            claimed(c, k) += block(expanded.negative).dot(block(expanded_));
        });
        applyUpdate(model_.patterns, negative, positive);

        // G[c,k] ← the data that k claims in c / its model at unit gain. This minimizes the same bound as A's update
        // did, so it needs no further pass.
        if (kl() && model_.gains.rows() > 1) {
            Matrix offered = Matrix::Zero(claimed.rows(), claimed.cols());
            forEachCopy([&](Index c, Index k, Index column, const auto& block) {
                offered(c, k) +=
                    block(expanded.positive).dot(model_.patterns.col(column).head(block(expanded_).size()));
            });
            model_.gains = claimed.array() / offered.array().max(1e-30F);
        }
        for (Index k = 0; k < model_.rank(); ++k) {
            const float gain = model_.gains.col(k).mean();
            const float level = model_.pattern(k).mean();
            if (gain > kernels::kFloor && level > kernels::kFloor) {
                model_.gains.col(k) /= gain;
                model_.patterns.middleCols(k * model_.delays, model_.delays) /= level;
                model_.activations.middleRows(k * model_.pitches, model_.pitches) *= gain * level;
            }
        }
    }

    const Matrix& data_;
    ShiftedModel& model_;
    ShiftedOptions options_;
    const Task& task_;
    Tiling tiling_;
    Index bins_;
    Index notes_; ///< Rows of S.
    Index spare_; ///< Frames of zeros that the delays reach into: after the ratios, and before the activations.
    Matrix ratio_;
    Matrix raised_;
    Matrix padded_;
    Matrix expanded_;
};

} // namespace

std::vector<double> fitShifted(const Matrix& data, ShiftedModel& model, const ShiftedOptions& options,
                               const Loop& loop) {
    ShiftedFit fit(data, model, options, loop.task);
    return loop.run([&](int iteration) { return fit.step(iteration); });
}

} // namespace unbraid
