#include "core/separate/clustering.h"

#include "core/dsp/comb.h"
#include "core/factor/kmeans.h"
#include "core/factor/shifted.h"
#include "core/factor/update.h"
#include "core/math/gemm.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace unbraid {
namespace {

/// Mel-frequency cepstral coefficients, a column a component. The zeroth, which is the level, is left out.
Matrix cepstra(const Summary& summary, const Grid& grid) {
    constexpr Index kBands = 24;
    constexpr Index kCoefficients = 9;
    Matrix bands = product(Matrix(melBands(grid, kBands).transpose()), Matrix(summary.spectra.cwiseAbs2()));
    bands.array().rowwise() /= bands.colwise().maxCoeff().array().max(1e-20F).eval();
    Matrix cosines(kCoefficients, kBands);
    for (Index n = 0; n < kCoefficients; ++n) {
        for (Index band = 0; band < kBands; ++band) {
            cosines(n, band) = std::cos(std::numbers::pi * (n + 1) * (band + 0.5) / kBands);
        }
    }
    return product(cosines, Matrix((1000 * bands).array().log1p()));
}

/// Explains the components' spectra, as if each were a frame, by one shifting pattern a group.
std::vector<int> groupByShift(const Summary& summary, const Grid& grid, int count, Random& random) {
    const LogFrequency scale(grid, 24, 55, 8000);
    Matrix spectra = product(scale.forward, summary.spectra);
    normalize(spectra);
    const Index shifts = std::min<Index>(72, spectra.rows());
    ShiftedModel model{shifts, 1, Matrix::Ones(1, count), random.positive(spectra.rows(), count),
                       random.positive(count * shifts, spectra.cols())};
    fitShifted(spectra, model, {.sharpening = 1.1F}, {.iterations = 60});

    Matrix shares(count, spectra.cols());
    for (Index group = 0; group < count; ++group) {
        shares.row(group) = model.roll(group).colwise().sum();
    }
    shares.array().rowwise() /= shares.colwise().sum().array().max(1e-20F).eval();
    return kMeans(shares, Vector::Ones(spectra.cols()), count, random);
}

std::vector<int> numberedByPitch(std::vector<int> groups, const Summary& summary, int count) {
    std::vector<double> sums(count);
    std::vector<double> weights(count);
    for (std::size_t k = 0; k < groups.size(); ++k) {
        const double weight = summary.energies(k) + 1e-9;
        sums[groups[k]] += weight * std::log(summary.pitches(k));
        weights[groups[k]] += weight;
    }
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](int group) { return weights[group] > 0 ? sums[group] / weights[group] : 1e9; });
    for (int& group : groups) {
        group = std::ranges::find(order, group) - order.begin();
    }
    return groups;
}

} // namespace

std::vector<int> clusterComponents(const Summary& summary, const Grid& grid, int count, ClusterBy by) {
    if (summary.spectra.cols() == 0) {
        return {};
    }
    Random random(0);
    const Vector weights = summary.energies.array().sqrt() + 1e-6F;
    if (by == ClusterBy::Shift) {
        return numberedByPitch(groupByShift(summary, grid, count, random), summary, count);
    }
    const bool placed = by == ClusterBy::Pan && summary.pans.size() > 0;
    const Matrix points = placed ? Matrix(summary.pans.transpose()) : cepstra(summary, grid);
    return numberedByPitch(kMeans(points, weights, count, random), summary, count);
}

std::vector<Index> similarComponents(const Summary& summary, const Grid& grid, Index index) {
    constexpr float kAlike = 0.45F;
    // The cosines between one column and all, about their mean.
    const auto likeness = [&](Matrix columns) -> Eigen::ArrayXf {
        columns.array().rowwise() /= columns.colwise().norm().array().max(1e-20F).eval();
        return (columns.array().colwise() * columns.col(index).array()).colwise().sum();
    };
    const Matrix timbres = cepstra(summary, grid);
    const Matrix timings = summary.activations.transpose();
    const Eigen::ArrayXf scores = 0.7F * likeness(timbres.colwise() - timbres.rowwise().mean()) +
                                  0.3F * likeness(timings.rowwise() - timings.colwise().mean());
    std::vector<Index> similar;
    for (Index k = 0; k < scores.size(); ++k) {
        if (k == index || scores(k) > kAlike) {
            similar.push_back(k);
        }
    }
    return similar;
}

} // namespace unbraid
