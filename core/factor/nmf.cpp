#include "core/factor/nmf.h"

#include "core/factor/sweep.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"

namespace unbraid {
namespace {

/// It keeps a copy of H, because a tile's neighbours change while it is updated.
Sweep::Penalty shapePenalty(const Matrix& activations, const NmfOptions& options) {
    if (options.sparsity == 0 && options.smoothness == 0) {
        return {};
    }
    const Vector means = activations.rowwise().mean().cwiseMax(kernels::kFloor);
    Matrix relative = activations.array().colwise() / means.array();
    return [h = std::move(relative), options](Run frames, MatrixRef negative, MatrixRef positive) {
        for (Index i = 0; i < frames.count; ++i) {
            const Index t = frames.first + i;
            const auto here = h.col(t).array();
            const auto around = h.col(std::max<Index>(t - 1, 0)).array() + h.col(std::min(t + 1, h.cols() - 1)).array();
            // The gradient of sparsity · ln(1 + h) + smoothness · ¼ Σ (h[t] - h[t-1])²
            negative.col(i).array() += positive.col(i).array() * around * (options.smoothness / 2);
            positive.col(i).array() *= 1 + options.sparsity / (1 + here) + options.smoothness * here;
        }
    };
}

} // namespace

Nmf randomStart(const Matrix& data, Index rank, Random& random) {
    Nmf nmf{random.positive(data.rows(), rank), random.positive(rank, data.cols())};
    matchLevel(nmf.spectra, nmf.activations, data.mean());
    return nmf;
}

std::vector<double> fitNmf(const Matrix& data, Nmf& nmf, const NmfOptions& options, const Loop& loop) {
    Sweep sweep(data, options.beta, loop.task);
    return loop.run([&](int) {
        const auto [cost, gradient] =
            sweep.run(nmf.spectra, nmf.activations, shapePenalty(nmf.activations, options), options.stride);
        // W ← W ⊙ (V ⊙ (WH)^(β-2)) Hᵀ / (WH)^(β-1) Hᵀ
        applyUpdate(nmf.spectra, gradient.negative, gradient.positive, options.beta, options.stride);
        balance(nmf.spectra, nmf.activations);
        return cost / data.size();
    });
}

std::vector<double> fitWithPriors(const Matrix& data, Nmf& nmf, const Nmf& guide, int fade, const Loop& loop) {
    const Index guided = guide.spectra.cols();
    Sweep sweep(data, 1, loop.task);
    return loop.run([&](int iteration) {
        const float lambda = iteration < fade ? 1 - static_cast<float>(iteration) / fade : 0;
        // H ← H ⊙ Wᵀ(V / WH) / (Wᵀ1 + λ / H_guide), and likewise for W
        const Sweep::Penalty prior = [&](Run frames, const MatrixRef&, MatrixRef positive) {
            positive.topRows(guided).array() +=
                lambda / guide.activations.middleCols(frames.first, frames.count).array().max(kernels::kFloor);
        };
        auto [cost, gradient] = sweep.run(nmf.spectra, nmf.activations, lambda > 0 ? prior : nullptr);
        gradient.positive.leftCols(guided).array() += lambda / guide.spectra.array().max(kernels::kFloor);
        applyUpdate(nmf.spectra, gradient.negative, gradient.positive);
        return cost / data.size();
    });
}

std::vector<double> cofactorize(const Matrix& data, Nmf& nmf, std::vector<SharedExample>& examples, float beta,
                                const Loop& loop) {
    Sweep sweep(data, beta, loop.task);
    std::vector<Sweep> exampleSweeps;
    exampleSweeps.reserve(examples.size());
    for (const SharedExample& example : examples) {
        exampleSweeps.emplace_back(example.data, beta, loop.task);
    }
    return loop.run([&](int) {
        auto [cost, gradient] = sweep.run(nmf.spectra, nmf.activations);
        // The shared spectra's gradient is the song's plus λ times the example's.
        for (std::size_t i = 0; i < examples.size(); ++i) {
            const auto [first, count] = examples[i].spectra;
            const float lambda = examples[i].weight;
            const Sweep::Result own =
                exampleSweeps[i].run(nmf.spectra.middleCols(first, count), examples[i].activations);
            gradient.negative.middleCols(first, count) += lambda * own.spectra.negative;
            gradient.positive.middleCols(first, count) += lambda * own.spectra.positive;
            cost += lambda * own.cost;
        }
        applyUpdate(nmf.spectra, gradient.negative, gradient.positive, beta);
        return cost / data.size();
    });
}

Matrix fitChannelGains(std::span<const Matrix> channels, const Nmf& nmf) {
    constexpr int kIterations = 12;
    const Matrix transposed = nmf.spectra.transpose();
    const Vector totals = transposed.rowwise().sum().cwiseProduct(nmf.activations.rowwise().sum());
    Matrix gains(channels.size(), nmf.spectra.cols());
    for (Index c = 0; c < gains.rows(); ++c) {
        Vector gain = Vector::Ones(gains.cols());
        for (int iteration = 0; iteration < kIterations; ++iteration) {
            // g ← g ⊙ Σt H ⊙ Wᵀ(V / W diag(g) H) / Σ W H
            Matrix ratio = product(nmf.spectra, Matrix(gain.asDiagonal() * nmf.activations));
            kernels::divide(values(ratio), values(channels[c]), values(ratio));
            const Vector negative = product(transposed, ratio).cwiseProduct(nmf.activations).rowwise().sum();
            applyUpdate(gain, negative, totals);
        }
        gains.row(c) = gain;
    }
    return gains;
}

} // namespace unbraid
