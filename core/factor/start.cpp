#include "core/factor/start.h"

#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/math/sample.h"

#include <Eigen/Eigenvalues>

namespace unbraid {
namespace {

/// An orthonormal basis of the columns, strongest direction first. Directions lost in rounding become zero.
Matrix principalDirections(const Matrix& columns) {
    const Eigen::MatrixXd precise = columns.cast<double>();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(precise.transpose() * precise);
    const Eigen::ArrayXd squares = solver.eigenvalues().reverse();
    const Eigen::VectorXd scales = (squares > 1e-13 * squares(0) && squares > 0).select(squares.rsqrt(), 0);
    const Eigen::MatrixXd rotation = solver.eigenvectors().rowwise().reverse() * scales.asDiagonal();
    return (precise * rotation).cast<float>();
}

} // namespace

Nmf svdStart(const Matrix& data, Index rank, Random& random) {
    // Subspace iteration: a few rounds settle the leading directions well enough for a start.
    Matrix left = random.positive(data.rows(), rank + 8).array() - 0.55F;
    Matrix right;
    for (int round = 0; round < 4; ++round) {
        right = principalDirections(product(Matrix(left.transpose()), data).transpose());
        left = principalDirections(product(data, right));
    }
    const Matrix weights = product(Matrix(left.leftCols(rank).transpose()), data);

    Nmf nmf = randomStart(data, rank, random);
    balance(nmf.spectra, nmf.activations);
    Nmf halves = nmf;
    for (Index k = 0; k < rank; ++k) {
        const auto strength = [&](float sign) {
            return (sign * left.col(k)).cwiseMax(0).norm() * (sign * weights.row(k)).cwiseMax(0).norm();
        };
        const float sign = strength(1) >= strength(-1) ? 1 : -1;
        halves.spectra.col(k) = (sign * left.col(k)).cwiseMax(0);
        halves.activations.row(k) = (sign * weights.row(k)).cwiseMax(0);
    }
    balance(halves.spectra, halves.activations);
    return {halves.spectra + 0.01F * nmf.spectra, halves.activations + 0.01F * nmf.activations};
}

Nmf rehearsedStart(const Matrix& data, Index rank, float beta, Starter starter, Random& random, const Task& task) {
    constexpr Index kThinning = 3;
    const Index count = data.cols() / kThinning;
    if (count < std::max<Index>(4 * rank, 400)) {
        return starter(data, rank, random);
    }
    const Matrix sample = sampleColumns(data, count);
    Nmf nmf = rehearsedStart(sample, rank, beta, starter, random, task.part(0, 0.5));
    const int iterations = count < 2000 ? 40 : 20;
    fitNmf(sample, nmf, {.beta = beta, .stride = kLongStride}, {.iterations = iterations, .task = task.part(0.5, 1)});

    // Each frame begins between its neighbours in the sample, with some of every component in case they lacked one.
    const Vector some = 0.05F * nmf.activations.rowwise().mean();
    Matrix activations(rank, data.cols());
    for (Index frame = 0; frame < data.cols(); ++frame) {
        const Index before = frame * count / data.cols();
        const float along = static_cast<float>(frame * count % data.cols()) / data.cols();
        activations.col(frame) = some + (1 - along) * nmf.activations.col(before) +
                                 along * nmf.activations.col(std::min(before + 1, count - 1));
    }
    return {std::move(nmf.spectra), std::move(activations)};
}

Index suggestRank(const Matrix& data, float beta, Random& random, const Task& task) {
    constexpr double kWorthwhile = 0.005;
    constexpr Index kLargest = 64;
    const Matrix sample = sampleColumns(data, 400);
    const auto costAt = [&](Index rank) {
        task.report(static_cast<double>(rank) / kLargest);
        Nmf nmf = svdStart(sample, rank, random);
        return fitNmf(sample, nmf, {beta}, {.iterations = 30}).back();
    };

    const double single = costAt(1);
    double cost = single;
    Index rank = 1;
    for (Index next = 2; next <= kLargest; next += std::max<Index>(1, next / 3)) {
        const double lower = costAt(next);
        if (cost - lower <= kWorthwhile * single * (next - rank)) {
            break;
        }
        cost = lower;
        rank = next;
    }
    return rank;
}

} // namespace unbraid
