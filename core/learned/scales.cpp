#include "core/learned/scales.h"

#include "core/base/notes.h"

#include <algorithm>

namespace unbraid::learned {
namespace {

/// A frequency's place among the bands' centres.
double placeAmong(const std::vector<double>& centres, double hertz) {
    const Index above = std::lower_bound(centres.begin() + 1, centres.end() - 1, hertz) - centres.begin();
    return std::min<double>(above - (centres[above] - hertz) / (centres[above] - centres[above - 1]), kBands - 1);
}

/// An overtone is a triangle as wide as the gap to the same overtone of the next pitch, and at least a band.
std::vector<Tap> makeTaps() {
    const std::vector<double> centres = bandGrid(0).rowHertz();
    std::vector<Tap> taps;
    for (int overtone = 0; overtone < kPitches * kOvertones; ++overtone) {
        const Index pitch = overtone / kOvertones;
        const double multiple = std::max<double>(overtone % kOvertones, 0.5);
        const double hertz = multiple * hertzOfNote(keyOfPitch(pitch));
        const double place = placeAmong(centres, hertz);
        const double reach = std::max(placeAmong(centres, multiple * hertzOfNote(keyOfPitch(pitch + 1))) - place, 1.0);
        const Eigen::ArrayXd weights =
            (1 - (Eigen::ArrayXd::LinSpaced(kBands, 0, kBands - 1) - place).abs() / reach).max(0);
        const double total = weights.sum();
        for (int band = 0; band < kBands && hertz < centres.back(); ++band) {
            if (weights[band] > 0) {
                taps.push_back({overtone, band, static_cast<float>(weights[band] / total)});
            }
        }
    }
    return taps;
}

Matrix makeCombs() {
    constexpr double kWidth = 10; // Hertz, of an overtone of a steady note.
    const Grid grid = bandGrid(0);
    return Matrix::NullaryExpr(kBands, kPitches, [&](Index band, Index pitch) -> float {
        const double fundamental = hertzOfNote(keyOfPitch(pitch));
        const double miss = grid.hertz(band) - std::max(std::round(grid.hertz(band) / fundamental), 1.0) * fundamental;
        const double spread = std::hypot(kWidth, 0.5 * grid.binHertz() * (grid.edges[band + 1] - grid.edges[band]));
        return std::exp(-0.5 * std::min(std::pow(miss / spread, 2), 60.0));
    });
}

} // namespace

Grid bandGrid(Index frames) {
    constexpr int kWideFrom = 448;
    constexpr int kWideBands = 40;
    Grid grid{kRate, kShape, frames, {}};
    for (int bin = 0; bin < kWideFrom; bin += bin < 192 ? 1 : bin < 288 ? 2 : 4) {
        grid.edges.push_back(bin);
    }
    const double ratio = 0.5 * kShape.window / kWideFrom;
    for (int band = 0; band <= kWideBands; ++band) {
        grid.edges.push_back(std::lround(kWideFrom * std::pow(ratio, static_cast<double>(band) / kWideBands)));
    }
    return grid;
}

const std::vector<Tap>& overtoneTaps() {
    static const std::vector<Tap> taps = makeTaps();
    return taps;
}

const Matrix& overtoneCombs() {
    static const Matrix combs = makeCombs();
    return combs;
}

void markNote(std::span<float> pitches, double key) {
    constexpr double kWidth = 0.4; // In semitones.
    for (Index pitch = 0; pitch < kPitches; ++pitch) {
        if (const double distance = (keyOfPitch(pitch) - key) / kWidth; std::abs(distance) < 6) {
            pitches[pitch] = std::max<float>(pitches[pitch], std::exp(-0.5 * distance * distance));
        }
    }
}

} // namespace unbraid::learned
