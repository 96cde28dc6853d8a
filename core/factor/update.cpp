#include "core/factor/update.h"

#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <vector>

namespace unbraid {
namespace {

constexpr float kTiny = 1e-30F;
constexpr Index kMaxLanes = 16;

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
    activations.array().colwise() *= means.array();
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

Matrix sampleColumns(const Matrix& matrix, Index count) {
    Matrix sample(matrix.rows(), std::min(count, matrix.cols()));
    for (Index column = 0; column < sample.cols(); ++column) {
        sample.col(column) = matrix.col(column * matrix.cols() / sample.cols());
    }
    return sample;
}

Tiling::Tiling(Index frames, Index width)
    : frames_(frames), width_(frames < width * kMaxLanes ? std::min<Index>(width, 48) : width),
      tiles_((frames + width_ - 1) / width_), lanes_(std::min(tiles_, kMaxLanes)) {}

void Tiling::forEach(const std::function<void(Index, Run)>& body) const {
    parallelFor(lanes_, [&](Index lane) {
        for (Index tile = lane * tiles_ / lanes_; tile < (lane + 1) * tiles_ / lanes_; ++tile) {
            body(lane, {tile * width_, std::min(width_, frames_ - tile * width_)});
        }
    });
}

Matrix paddedTranspose(const ConstMatrixRef& matrix) {
    Matrix padded = Matrix::Zero((matrix.cols() + 15) / 16 * 16, matrix.rows());
    padded.topRows(matrix.cols()) = matrix.transpose();
    return padded;
}

} // namespace unbraid
