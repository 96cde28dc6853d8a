#include "core/dsp/salience.h"

#include "core/dsp/viterbi.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/math/parallel.h"

#include <algorithm>

namespace unbraid {
namespace {

constexpr double kHighestOvertone = 5000;
constexpr double kOvertoneWidth = 0.006; // As a fraction of its frequency.
constexpr int kOvertones = 16;
constexpr double kTroughWeight = 0.4; // Sound between the overtones counts against a pitch.
constexpr float kBackground = 0.9F;   // How much of the mean around a row is taken off it.

/// A row a pitch, and a column a row of the grid.
Matrix overtoneSieve(const Grid& grid, Index rows) {
    Matrix sieve = Matrix::Zero(pitches::kCount, rows);
    for (Index pitch = 0; pitch < pitches::kCount; ++pitch) {
        const double fundamental = pitches::hertz(pitch);
        const auto add = [&](double multiple, double weight) {
            const double centre = multiple * fundamental;
            const double width = std::hypot(0.6 * grid.binHertz(), kOvertoneWidth * centre);
            const Run near{grid.rowAt(centre - 3 * width), 0};
            const Index end = std::min(rows, grid.rowAt(centre + 3 * width) + 1);
            for (Index row = near.first; row < end; ++row) {
                const double distance = (grid.hertz(row) - centre) / width;
                const double covered = (grid.edges[row + 1] - grid.edges[row]) * grid.binHertz() / width;
                sieve(pitch, row) += weight * std::pow(covered, 0.5) * std::exp(-distance * distance / 2);
            }
        };
        for (int n = 1; n <= kOvertones && n * fundamental < kHighestOvertone; ++n) {
            const double weight = std::pow(n, -0.5);
            add(n, weight);
            add(n - 0.5, -kTroughWeight * weight);
        }
    }
    return sieve;
}

/// Keeps what stands above the mean of the rows around it.
void keepPeaks(std::span<float> rows, std::vector<float>& sums) {
    const Index reach = 7;
    const Index count = std::ssize(rows);
    sums.assign(1, 0);
    for (const float value : rows) {
        sums.push_back(sums.back() + value);
    }
    for (Index row = 0; row < count; ++row) {
        const Index first = std::max<Index>(row - reach, 0);
        const Index end = std::min(row + reach + 1, count);
        rows[row] = std::max(0.0F, rows[row] - kBackground * (sums[end] - sums[first]) / (end - first));
    }
}

} // namespace

Matrix pitchSalience(const Matrix& magnitudes, const Grid& grid) {
    const Index rows = grid.rowAt(kHighestOvertone) + 1;
    const Matrix sieve = overtoneSieve(grid, rows);
    Matrix salience(pitches::kCount, magnitudes.cols());
    parallelRuns(magnitudes.cols(), 192, [&](Run run) {
        Matrix peaks = magnitudes.block(0, run.first, rows, run.count);
        kernels::power(values(peaks), values(peaks), 0.5F);
        std::vector<float> sums;
        for (Index column = 0; column < run.count; ++column) {
            keepPeaks(values(peaks, {column, 1}), sums);
        }
        multiply(salience.middleCols(run.first, run.count), sieve, peaks);
    });
    return salience;
}

Matrix relativeSalience(const Matrix& magnitudes, const Grid& grid) {
    constexpr float kLocalLevel = 0.3F; // How far each frame's own level sets its scale.
    Matrix salience = pitchSalience(magnitudes, grid);
    const Vector strongest = salience.colwise().maxCoeff().cwiseMax(0);
    const float typical = std::max(quantile({strongest.begin(), strongest.end()}, 0.75), 1e-12F);
    salience.array().rowwise() /= kLocalLevel * strongest.transpose().array() + (1 - kLocalLevel) * typical;
    return salience;
}

PitchLine lineOfPath(const std::vector<int>& path, const Matrix& salience, double step) {
    PitchLine line{step, std::vector<float>(path.size())};
    for (Index t = 0; t < std::ssize(path); ++t) {
        const int row = path[t];
        if (row == kResting) {
            continue;
        }
        double offset = 0;
        if (row > 0 && row + 1 < salience.rows()) {
            const float curve = 2 * salience(row, t) - salience(row - 1, t) - salience(row + 1, t);
            offset = curve > 0 ? (salience(row + 1, t) - salience(row - 1, t)) / (2 * curve) : 0;
        }
        line.hertz[t] = pitches::hertz(row + std::clamp(offset, -1.0, 1.0));
    }
    return line;
}

float quantile(std::vector<float> values, double fraction) {
    if (values.empty()) {
        return 0;
    }
    const auto at = values.begin() + static_cast<Index>(fraction * (values.size() - 1));
    std::ranges::nth_element(values, at);
    return *at;
}

} // namespace unbraid
