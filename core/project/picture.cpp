#include "core/project/picture.h"

#include "core/math/kernels.h"
#include "core/math/parallel.h"
#include "core/project/masking.h"

#include <algorithm>

namespace unbraid {
namespace {

/// Evaluates `count` matrices, which `at` gives for any frames of a grid, at the cells nearest to the points.
std::vector<Matrix> sampleGrid(const Grid& grid, std::span<const double> seconds, std::span<const double> hertz,
                               std::size_t count,
                               const std::function<std::vector<Matrix>(std::span<const Index>)>& at) {
    std::vector<Index> rows(hertz.size());
    std::ranges::transform(hertz, rows.begin(), [&](double value) { return grid.rowAt(value); });
    std::vector<Matrix> samples(count, Matrix(hertz.size(), seconds.size()));
    parallelRuns(std::ssize(seconds), 96, [&](Run run) {
        std::vector<Index> frames;
        std::vector<Index> columns;
        for (const double moment : seconds.subspan(run.first, run.count)) {
            if (const Index frame = grid.frameAt(moment); frames.empty() || frames.back() != frame) {
                frames.push_back(frame);
            }
            columns.push_back(std::ssize(frames) - 1);
        }
        const std::vector<Matrix> cells = at(frames);
        for (std::size_t i = 0; i < count; ++i) {
            for (Index column = 0; column < run.count; ++column) {
                const float* from = &cells[i](0, columns[column]);
                std::ranges::transform(rows, samples[i].col(run.first + column).data(),
                                       [&](Index row) { return from[row]; });
            }
        }
    });
    return samples;
}

void collectShares(const Project& project, StemId stem, Matrix share, std::span<const double> seconds,
                   std::span<const double> hertz, std::vector<Matrix>& leaves) {
    const Split* split = project.splitOf(stem);
    if (!split) {
        leaves.push_back(std::move(share));
        return;
    }
    const Masker masker = maskerOf(project, *split);
    std::vector<Matrix> masks = sampleGrid(masker.grid(), seconds, hertz, masker.stems().size(),
                                           [&](std::span<const Index> frames) { return masker.masks(frames); });
    for (std::size_t slot = 0; slot < masks.size(); ++slot) {
        kernels::multiply(values(masks[slot]), values(masks[slot]), values(share));
        collectShares(project, masker.stems()[slot], std::move(masks[slot]), seconds, hertz, leaves);
    }
}

} // namespace

std::vector<Matrix> sampleShares(const Project& project, std::span<const double> seconds,
                                 std::span<const double> hertz) {
    std::vector<Matrix> leaves;
    collectShares(project, kSongStem, Matrix::Ones(hertz.size(), seconds.size()), seconds, hertz, leaves);
    return leaves;
}

Matrix shareOfStem(const Project& project, StemId stem, const std::vector<Matrix>& shares) {
    const std::vector<StemId> leaves = project.leaves();
    Matrix sum = Matrix::Zero(shares.front().rows(), shares.front().cols());
    for (const StemId leaf : project.leaves(stem)) {
        sum += shares[std::ranges::find(leaves, leaf) - leaves.begin()];
    }
    return sum;
}

Matrix sampleModel(const Factors& factors, std::span<const double> seconds, std::span<const double> hertz) {
    Matrix model = sampleGrid(factors.grid, seconds, hertz, 1,
                              [&](std::span<const Index> frames) {
                                  return groupModels(factors, frames, 1, [](Index, Index) { return 0; });
                              })
                       .front() *
                   factors.scale;
    kernels::power(values(model), values(model), 1 / factors.power);
    return model;
}

Matrix sampleComponents(const Factors& factors, std::span<const ComponentId> components,
                        std::span<const double> seconds, std::span<const double> hertz) {
    const std::vector<Matrix> models = sampleGrid(factors.grid, seconds, hertz, 2, [&](std::span<const Index> frames) {
        return groupModels(factors, frames, 2, [&](Index component, Index) {
            return std::ranges::count(components, factors.components[component].id) > 0 ? 0 : 1;
        });
    });
    return models[0].cwiseQuotient((models[0] + models[1]).cwiseMax(1e-30F));
}

} // namespace unbraid
