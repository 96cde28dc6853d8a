#include "core/dsp/comb.h"

#include <algorithm>
#include <numbers>

namespace unbraid {
namespace {

/// The magnitude of a Hann window's transform, `bins` from its peak, with the side lobes smoothed.
double hannLobe(double bins) {
    return std::exp(-0.68 * bins * bins - 0.035 * bins * bins * bins * bins) + 0.004 / (1 + bins * bins * bins / 16);
}

} // namespace

Vector harmonicComb(const Grid& grid, double fundamental, float rolloff, float power, double spread) {
    const double spacing = fundamental / grid.binHertz();
    const int top = grid.shape.bins() - 1;
    std::vector<float> squares(top + 1);
    for (int n = 1; n * spacing < top + spacing / 2; ++n) {
        const double centre = n * spacing;
        const double width = std::hypot(1.0, spread * centre);
        const double level = std::pow(n, -2 * rolloff) / width;
        const int last = std::min(top, static_cast<int>(centre + 5 * width));
        if (width > 2 * spacing) { // The overtones have merged, so each fills just its own share of bins.
            for (int bin = std::ceil(centre - spacing / 2); bin < centre + spacing / 2 && bin <= top; ++bin) {
                squares[bin] += 1.5 * level * width / spacing;
            }
            continue;
        }
        for (int bin = std::max(0, static_cast<int>(centre - 5 * width)); bin <= last; ++bin) {
            const double lobe = hannLobe(std::abs(bin - centre) / width);
            squares[bin] += level * lobe * lobe;
        }
    }
    Vector comb(grid.rows());
    grid.pool(squares, {comb.data(), static_cast<std::size_t>(comb.size())});
    return comb.array().pow(power / 2);
}

Matrix melBands(const Grid& grid, Index count) {
    const auto mel = [](double hertz) { return std::log1p(std::min(hertz, 16000.0) / 700); };
    const double spacing = mel(grid.rate / 2.0) / (count - 1);
    Matrix bands(grid.rows(), count);
    for (Index band = 0; band < count; ++band) {
        for (Index row = 0; row < grid.rows(); ++row) {
            const double distance = std::abs(mel(grid.hertz(row)) / spacing - band) / 2;
            bands(row, band) = distance < 1 ? 1 + std::cos(std::numbers::pi * distance) : 0;
        }
    }
    return bands.array().colwise() / bands.rowwise().sum().array();
}

LogFrequency::LogFrequency(const Grid& grid, int perOctave, double lowestHertz, double highestHertz)
    : lowest(lowestHertz), binsPerOctave(perOctave) {
    const double top = std::min(highestHertz, grid.rate / 2.0);
    const Index bins = std::max<Index>(2, perOctave * std::log2(top / lowest));
    forward.setZero(bins, grid.rows());
    back.setZero(grid.rows(), bins);
    for (Index row = 0; row < grid.rows(); ++row) {
        const double centre = std::max(grid.hertz(row), 1.0);
        const int pooled = grid.edges[row + 1] - grid.edges[row];
        const double position = perOctave * std::log2(centre / lowest);
        const double inside = std::clamp<double>(position, 0, bins - 1);
        // A triangle as wide as the row or as a bin, whichever is more, so that no bin is left empty.
        const double reach = std::max(1.0, perOctave * std::log2(1 + pooled * grid.binHertz() / hertz(inside)));
        Vector weights = (1 - (Vector::LinSpaced(bins, 0, bins - 1).array() - inside).abs() / reach).max(0);
        weights /= weights.sum();
        if (std::abs(position - inside) < 1) {
            forward.col(row) = weights * pooled;
        }
        back.row(row) = weights;
    }
    const Vector totals = forward.rowwise().sum().cwiseMax(1e-6F);
    back.array().rowwise() /= totals.transpose().array();
}

} // namespace unbraid
