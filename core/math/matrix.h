#pragma once

#include "core/base/memory.h"

#include <Eigen/Core>
#include <span>

namespace unbraid {

using Index = Eigen::Index;

/// Column-major. A spectrogram has a row a frequency and a column a frame, so a run of frames is contiguous.
using Matrix = Eigen::MatrixXf;
using Vector = Eigen::VectorXf;
using MatrixRef = Eigen::Ref<Matrix>;
using ConstMatrixRef = Eigen::Ref<const Matrix>;

/// An unfilled matrix that may be as large as a whole song's spectrogram.
inline Matrix largeMatrix(Index rows, Index columns) {
    Matrix matrix(rows, columns);
    preferHugePages(matrix.data(), sizeof(float) * matrix.size());
    return matrix;
}

/// `count` consecutive rows, columns or frames.
struct Run {
    Index first = 0;
    Index count = 0;

    Index end() const { return first + count; }

    /// What it shares with `other`. The count is 0 if that is nothing.
    Run within(Run other) const {
        const Index from = std::max(first, other.first);
        return {from, std::max<Index>(std::min(end(), other.end()) - from, 0)};
    }

    bool operator==(const Run&) const = default;
};

/// The values of whole columns, as one span.
inline std::span<float> values(Matrix& matrix, Run columns) {
    return {matrix.data() + columns.first * matrix.rows(), static_cast<std::size_t>(columns.count * matrix.rows())};
}

inline std::span<const float> values(const Matrix& matrix, Run columns) {
    return {matrix.data() + columns.first * matrix.rows(), static_cast<std::size_t>(columns.count * matrix.rows())};
}

inline std::span<float> values(Matrix& matrix) {
    return values(matrix, {0, matrix.cols()});
}

inline std::span<const float> values(const Matrix& matrix) {
    return values(matrix, {0, matrix.cols()});
}

inline std::span<float> values(Vector& vector) {
    return {vector.data(), static_cast<std::size_t>(vector.size())};
}

inline std::span<const float> values(const Vector& vector) {
    return {vector.data(), static_cast<std::size_t>(vector.size())};
}

} // namespace unbraid
