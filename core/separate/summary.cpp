#include "core/separate/summary.h"

#include "core/dsp/salience.h"
#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/math/kernels.h"
#include "core/separate/trim.h"

#include <algorithm>
#include <map>

namespace unbraid {
namespace {

/// Each column's part of a layer, summed over time (`spectra`) and over frequency (`activations`).
struct Margins {
    Matrix spectra;
    Matrix activations;
};

Margins marginsOf(const Layer& layer) {
    if (layer.trim.size() == 0) {
        return {layer.spectra * Vector(layer.activations.rowwise().sum()).asDiagonal(),
                Vector(layer.spectra.colwise().sum()).asDiagonal() * layer.activations};
    }
    const Tiling tiling(layer.activations.cols());
    const Matrix transposed = layer.spectra.transpose();
    std::vector<Matrix> overTime(tiling.lanes(), Matrix::Zero(layer.spectra.rows(), layer.spectra.cols()));
    Matrix overRows(layer.activations.rows(), layer.activations.cols());
    tiling.forEach([&](Index lane, Run tile) {
        Matrix gains = Matrix::Ones(layer.spectra.rows(), tile.count);
        for (Index i = 0; i < tile.count; ++i) {
            applyTrim(layer.trim, tile.first + i, values(gains, {i, 1}));
        }
        multiplyAdd(overTime[lane], gains, layer.activations.middleCols(tile.first, tile.count).transpose());
        multiply(overRows.middleCols(tile.first, tile.count), transposed, gains);
    });
    for (const Matrix& lane : std::span(overTime).subspan(1)) {
        overTime.front() += lane;
    }
    return {layer.spectra.cwiseProduct(overTime.front()), layer.activations.cwiseProduct(overRows)};
}

/// The power of one column of a layer in the left and the right channel, or zeros if the model does not say.
std::pair<float, float> sidesOf(const Layer& layer, Index column, const Vector& spectrum, float power) {
    if (layer.channelGains.rows() >= 2) {
        const auto side = [&](int c) { return std::pow(layer.channelGains(c, column), 2 / power) * spectrum.sum(); };
        return {side(0), side(1)};
    }
    if (layer.place.size() > 0) {
        return {layer.place.col(0).dot(spectrum), layer.place.col(1).dot(spectrum)};
    }
    return {0, 0};
}

} // namespace

Summary summarize(const Factors& factors) {
    constexpr float kSilent = 1e-30F;
    const Index count = std::ssize(factors.components);
    Summary summary{Matrix::Zero(factors.grid.rows(), count), Matrix::Zero(count, factors.grid.frames)};
    Matrix sides = Matrix::Zero(2, count);
    for (const Layer& layer : factors.layers) {
        const Margins margins = marginsOf(layer);
        std::vector<Index> targets;
        for (Index k = 0; k < layer.spectra.cols(); ++k) {
            targets.push_back(factors.indexOf(layer.components[k]));
            summary.spectra.col(targets[k]) += margins.spectra.col(k);
            const auto [left, right] = sidesOf(layer, k, margins.spectra.col(k), factors.power);
            sides(0, targets[k]) += left;
            sides(1, targets[k]) += right;
        }
        for (Index frame = 0; frame < factors.grid.frames; ++frame) {
            for (Index k = 0; k < layer.spectra.cols(); ++k) {
                summary.activations(targets[k], frame) += margins.activations(k, frame);
            }
        }
    }
    kernels::power(values(summary.spectra), values(summary.spectra), 1 / factors.power);
    kernels::power(values(summary.activations), values(summary.activations), 1 / factors.power);
    summary.spectra.array().rowwise() /= summary.spectra.colwise().maxCoeff().array().max(kSilent).eval();
    summary.energies = summary.activations.rowwise().squaredNorm();
    summary.energies /= std::max(summary.energies.sum(), kSilent);

    const Matrix salience = pitchSalience(summary.spectra, factors.grid);
    summary.pitches.resize(count);
    for (Index k = 0; k < count; ++k) {
        Index strongest = 0;
        salience.col(k).maxCoeff(&strongest);
        summary.pitches(k) = pitches::hertz(strongest);
    }
    if (sides.sum() > 0) {
        summary.pans = (sides.row(1) - sides.row(0)).array() / sides.colwise().sum().array().max(kSilent);
    }
    return summary;
}

std::vector<ComponentId> componentsAt(const Factors& factors, double seconds, double hertz) {
    const Index frame = factors.grid.frameAt(seconds);
    const Index row = factors.grid.rowAt(hertz);
    std::map<ComponentId, float> levels;
    float total = 0;
    for (const Layer& layer : factors.layers) {
        Matrix gains = Matrix::Ones(factors.grid.rows(), 1);
        if (layer.trim.size() > 0) {
            applyTrim(layer.trim, frame, values(gains));
        }
        for (Index k = 0; k < layer.spectra.cols(); ++k) {
            const float level = gains(row) * layer.spectra(row, k) * layer.activations(k, frame);
            levels[layer.components[k]] += level;
            total += level;
        }
    }
    std::vector<ComponentId> sounding;
    for (const auto& [id, level] : levels) {
        if (level > total / 20) {
            sounding.push_back(id);
        }
    }
    std::ranges::stable_sort(sounding, std::greater(), [&](ComponentId id) { return levels[id]; });
    return sounding;
}

} // namespace unbraid
