#include "core/separate/harmonic_snap.h"

#include "core/dsp/salience.h"
#include "core/dsp/viterbi.h"

#include <algorithm>
#include <optional>

namespace unbraid {
namespace {

constexpr float kUntraced = -1;
constexpr float kHandError = 1.5F * pitches::kPerSemitone;
constexpr Index kSlack = 2;              // Frames that the hand may be early or late.
constexpr float kCostOfLateness = 0.02F; // For each frame, on the scale of the salience.
constexpr float kRestScore = -0.3F;      // Where the path sounds. Elsewhere it is as far above 0.

/// The index into the `pitches` of the path in each frame.
Vector pitchesAlong(const std::vector<PaintPoint>& path, double offset, const Grid& grid) {
    Vector traced = Vector::Constant(grid.frames, kUntraced);
    for (std::size_t i = 1; i < path.size(); ++i) {
        const Index first = grid.frameAt(path[i - 1].seconds - offset);
        const Index last = grid.frameAt(path[i].seconds - offset);
        for (Index frame = std::min(first, last); frame <= std::max(first, last); ++frame) {
            const double along = first == last ? 1 : static_cast<double>(frame - first) / (last - first);
            const double pitch = std::lerp(pitches::index(std::max(path[i - 1].hertz, 1.0)),
                                           pitches::index(std::max(path[i].hertz, 1.0)), along);
            traced[frame] = std::clamp<double>(pitch, 0, pitches::kCount - 1);
        }
    }
    return traced;
}

/// The likeliest line that stays near what was traced.
PitchLine ridgeNear(const Vector& traced, const Matrix& salience, const Grid& grid) {
    constexpr float kNever = 20;
    const Eigen::ArrayXf steps = Eigen::ArrayXf::LinSpaced(pitches::kCount, 0, pitches::kCount - 1);
    Matrix scores = salience;
    Vector restScores(grid.frames);
    for (Index frame = 0; frame < grid.frames; ++frame) {
        Eigen::ArrayXf cost = Eigen::ArrayXf::Constant(pitches::kCount, kNever);
        for (Index near = std::max<Index>(frame - kSlack, 0); near <= std::min(frame + kSlack, grid.frames - 1);
             ++near) {
            if (traced[near] != kUntraced) {
                cost = cost.min(0.5F * ((steps - traced[near]) / kHandError).square() +
                                kCostOfLateness * std::abs(near - frame));
            }
        }
        scores.col(frame).array() -= cost;
        restScores[frame] = traced[frame] != kUntraced ? kRestScore : -kRestScore;
    }
    return lineOfPath(bestPath(scores, {.step = 0.02F, .leap = 0.8F, .toggle = 0.4F}, restScores), salience,
                      grid.frameSeconds());
}

/// The sound under a path.
struct Underlay {
    double offset = 0; ///< Of the grid's first frame, in seconds.
    Grid grid;
    Matrix magnitudes;
    Vector traced;
    PitchLine ridge;
};

std::optional<Underlay> underlayOf(const Audio& audio, const std::vector<PaintPoint>& path) {
    const auto inCompass = [](const PaintPoint& point) {
        return point.hertz >= pitches::hertz(0) && point.hertz <= pitches::hertz(pitches::kCount - 1);
    };
    if (path.size() < 2 || std::ranges::none_of(path, inCompass)) {
        return {};
    }
    const StftShape shape = StftShape::usual(audio.rate());
    const auto [early, late] = std::ranges::minmax(path, {}, &PaintPoint::seconds);
    const Audio stretch =
        audio.slice({audio.sampleAt(early.seconds) - shape.window, audio.sampleAt(late.seconds) + shape.window});
    Underlay under{static_cast<double>(audio.sampleAt(early.seconds) - shape.window) / audio.rate(),
                   Grid::pooled(stretch.rate(), stretch.length(), shape)};
    under.magnitudes = spectrogram(stretch, under.grid);
    under.traced = pitchesAlong(path, under.offset, under.grid);
    under.ridge = ridgeNear(under.traced, relativeSalience(under.magnitudes, under.grid), under.grid);
    return under;
}

} // namespace

std::vector<PaintPoint> snapToRidge(const Audio& audio, const std::vector<PaintPoint>& path) {
    const std::optional<Underlay> under = underlayOf(audio, path);
    std::vector<PaintPoint> snapped;
    for (Index frame = 0; under && frame < under->grid.frames; ++frame) {
        if (const float ridge = under->ridge.hertz[frame]; under->traced[frame] != kUntraced) {
            snapped.push_back(
                {under->offset + frame * under->ridge.step, ridge > 0 ? ridge : pitches::hertz(under->traced[frame])});
        }
    }
    return snapped.empty() ? path : snapped;
}

bool followsNotes(const Audio& audio, const std::vector<PaintPoint>& path) {
    constexpr int kOvertones = 4;
    constexpr float kLeastContrast = 0.6F; // The mean log of an overtone's level over that half-way to the next.
    const std::optional<Underlay> under = underlayOf(audio, path);
    float sum = 0;
    float count = 0;
    for (Index frame = 0; under && frame < under->grid.frames; ++frame) {
        const auto level = [&](double multiple) {
            return std::log(under->magnitudes(under->grid.rowAt(multiple * under->ridge.hertz[frame]), frame) + 1e-7F);
        };
        for (int n = 1; n <= kOvertones && under->traced[frame] != kUntraced; ++n) {
            sum += level(n) - (level(n - 0.5) + level(n + 0.5)) / 2;
            ++count;
        }
    }
    return sum > kLeastContrast * count;
}

} // namespace unbraid
