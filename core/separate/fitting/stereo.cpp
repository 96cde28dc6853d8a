#include "core/separate/fitting/stereo.h"

#include "core/dsp/comb.h"
#include "core/factor/update.h"
#include "core/math/gemm.h"
#include "core/separate/masks.h"

namespace unbraid {
namespace {

constexpr float kLevelling = 0.25F; // Keeps the loudest frames from deciding alone.
constexpr float kPurity = 4;        // The exponent on a mask, so that only cells that are clearly a stem's count.
constexpr Index kPlaceBands = 12;

/// left², right² and the real part of left · right* in each row of one frame.
Eigen::ArrayX3f covarianceAt(Stft& stft, const Audio& audio, const Grid& grid, Index frame) {
    const auto binsOf = [&](int channel) -> Eigen::ArrayXcf {
        return Eigen::Map<const Eigen::ArrayXcf>(stft.analyse(audio.channel(channel), frame * grid.shape.hop).data(),
                                                 grid.shape.bins());
    };
    const Eigen::ArrayXcf left = binsOf(0);
    const Eigen::ArrayXcf right = binsOf(1);
    Matrix bins(grid.shape.bins(), 3);
    bins.col(0) = left.abs2();
    bins.col(1) = right.abs2();
    bins.col(2) = left.real() * right.real() + left.imag() * right.imag();
    Matrix rows(grid.rows(), 3);
    for (Index plane = 0; plane < 3; ++plane) {
        grid.pool(values(bins, {plane, 1}), values(rows, {plane, 1}));
    }
    return rows;
}

} // namespace

Matrix balanceOf(const Audio& audio, const Grid& grid, const Task& task) {
    const Matrix left = spectrogram(audio, grid, 2, task, 0);
    Matrix balance = spectrogram(audio, grid, 2, task, 1);
    balance.array() /= (left + balance).array() + 1e-30F;
    return balance;
}

Vector findPans(const Matrix& balance, const Matrix& magnitudes, Index count) {
    constexpr Index kSteps = 50;
    Eigen::ArrayXd heights = Eigen::ArrayXd::Zero(kSteps + 1);
    for (Index cell = 0; cell < balance.size(); ++cell) {
        heights(std::clamp<Index>(std::lround(kSteps * balance(cell)), 0, kSteps)) += magnitudes(cell);
    }
    const Eigen::ArrayXd positions = Eigen::ArrayXd::LinSpaced(kSteps + 1, 0, 1);
    const double least = 0.03 * heights.maxCoeff();
    std::vector<float> pans;
    for (Index peak = 0; std::ssize(pans) < count && heights.maxCoeff(&peak) > least;) {
        pans.push_back(positions(peak));
        heights = ((positions - positions(peak)).abs() < 1.5 * kDistinctPans).select(0, heights);
    }
    std::ranges::sort(pans);
    return Eigen::Map<const Vector>(pans.data(), std::ssize(pans));
}

std::vector<Matrix> sharesByPan(const Matrix& balance, const Vector& pans) {
    std::vector<Matrix> shares;
    Matrix total = Matrix::Zero(balance.rows(), balance.cols());
    for (const float pan : pans) {
        total += shares.emplace_back((1 + ((balance.array() - pan) / kDistinctPans).square()).inverse());
    }
    for (Matrix& share : shares) {
        share.array() /= total.array();
    }
    return shares;
}

void addPlaces(Factors& factors, const Audio& audio, const std::vector<StemId>& stems, const Task& task) {
    constexpr Index kEnoughFrames = 1500;
    if (audio.channels() != 2 || std::ranges::equal(audio.channel(0), audio.channel(1))) {
        return;
    }
    const Grid& grid = factors.grid;
    const Masker masker(&factors, grid, stems);
    const Index count = std::min(grid.frames, kEnoughFrames);
    const Tiling tiling(count);
    std::vector<Matrix> sums(tiling.lanes(), Matrix::Zero(grid.rows(), 3 * stems.size()));
    tiling.forEach([&](Index lane, Run tile) {
        task.check();
        std::vector<Index> frames;
        for (Index i = tile.first; i < tile.end(); ++i) {
            frames.push_back(i * grid.frames / count);
        }
        const std::vector<Matrix> masks = masker.masks(frames);
        Stft stft(grid.shape);
        for (Index i = 0; i < tile.count; ++i) {
            const Eigen::ArrayX3f covariance = covarianceAt(stft, audio, grid, frames[i]);
            const Eigen::ArrayXf level = (covariance.col(0) + covariance.col(1)).max(1e-30F).pow(-kLevelling);
            for (std::size_t slot = 0; slot < stems.size(); ++slot) {
                sums[lane].middleCols(3 * slot, 3).array() +=
                    covariance.colwise() * (level * masks[slot].col(i).array().pow(kPurity)).eval();
            }
        }
    });
    for (const Matrix& lane : std::span(sums).subspan(1)) {
        sums.front() += lane;
    }

    // A place changes slowly with frequency. Some diffuse sound keeps the filter from cancelling on a wrong guess.
    const Matrix bands = melBands(grid, kPlaceBands);
    const Matrix smooth = product(bands, product(Matrix(bands.transpose()), sums.front()));
    const float diffuse = 0.02F;
    for (Layer& layer : factors.layers) {
        const StemId stem = factors.components[factors.indexOf(layer.components.front())].stem;
        layer.place = smooth.middleCols(3 * (std::ranges::find(stems, stem) - stems.begin()), 3);
        layer.place.leftCols(2).array() += 1e-30F;
        layer.place.array().colwise() /= (layer.place.leftCols(2).rowwise().mean().array() / (1 - diffuse)).eval();
        layer.place.leftCols(2).array() += diffuse;
    }
}

} // namespace unbraid
