#include "core/factor/update.h"

#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <vector>

namespace unbraid {
namespace {

constexpr float kTiny = 1e-30F;
constexpr Index kFewLanes = 16;   // Tiles are made narrower to give at least these.
constexpr Index kMostLanes = 256; // Each takes the memory of a gradient.
constexpr Index kColumnsAtOnce = 1024;
constexpr Index kGroup = 6; // The columns that a product works on at once.

} // namespace

void applyUpdate(MatrixRef factor, const ConstMatrixRef& negative, const ConstMatrixRef& positive, float beta,
                 float stride) {
    const float gamma = stride / (beta < 1 ? 2 - beta : beta > 2 ? beta - 1 : 1);
    const std::size_t rows = factor.rows();
    std::vector<float> step(rows);
    for (Index column = 0; column < factor.cols(); ++column) {
        kernels::divide(step, {negative.col(column).data(), rows}, {positive.col(column).data(), rows}, kTiny);
        if (gamma != 1) {
            kernels::power(step, step, gamma);
        }
        const std::span<float> entries(factor.col(column).data(), rows);
        kernels::multiply(entries, entries, step);
    }
}

void balance(Matrix& spectra, Matrix& activations) {
    Vector means = spectra.colwise().mean();
    means = (means.array() > kTiny).select(means, 1);
    spectra.array().rowwise() /= means.transpose().array();
    parallelRuns(activations.cols(), kColumnsAtOnce,
                 [&](Run run) { activations.middleCols(run.first, run.count).array().colwise() *= means.array(); });
}

void matchLevel(const Matrix& spectra, Matrix& activations, float mean) {
    const Vector spectrumMeans = spectra.colwise().mean();
    const float current = spectrumMeans.dot(activations.rowwise().mean());
    if (current > kTiny) {
        activations *= mean / current;
    }
}

float normalize(Matrix& data) {
    const auto mean = static_cast<float>(data.colwise().mean().cast<double>().mean());
    if (mean <= kTiny) {
        return 1;
    }
    data /= mean;
    return mean;
}

Tiling::Tiling(Index frames, Index width) : frames_(frames) {
    width = frames < width * kFewLanes ? std::min<Index>(width, 48) : width;
    const Index tiles = (frames + width - 1) / width;
    lanes_ = std::min(tiles, kMostLanes);
    tilesPerLane_ = lanes_ > 0 ? (tiles + lanes_ - 1) / lanes_ : 0;
}

void Tiling::forEach(const std::function<void(Index, Run)>& body) const {
    // The lanes have equal work, so that no thread waits for the last.
    const Index groups = (frames_ + kGroup - 1) / kGroup;
    const auto startOf = [&](Index tile) {
        return std::min(tile * groups / (lanes_ * tilesPerLane_) * kGroup, frames_);
    };
    parallelFor(lanes_, [&](Index lane) {
        for (Index tile = lane * tilesPerLane_; tile < (lane + 1) * tilesPerLane_; ++tile) {
            body(lane, {startOf(tile), startOf(tile + 1) - startOf(tile)});
        }
    });
}

Matrix paddedTranspose(const ConstMatrixRef& matrix) {
    Matrix padded((matrix.cols() + 15) / 16 * 16, matrix.rows());
    padded.bottomRows(padded.rows() - matrix.cols()).setZero();
    parallelRuns(matrix.rows(), kColumnsAtOnce, [&](Run run) {
        padded.block(0, run.first, matrix.cols(), run.count) = matrix.middleRows(run.first, run.count).transpose();
    });
    return padded;
}

} // namespace unbraid
