#include "core/separate/interim/follow.h"

#include "core/dsp/salience.h"
#include "core/dsp/viterbi.h"
#include "core/hints/paint_raster.h"

#include <algorithm>

namespace unbraid::interim {
namespace {

using pitches::kPerSemitone;

constexpr float kRangeSlope = 8;          // Semitones outside the range at which a pitch costs 1.
constexpr float kRestUntold = 0.55F;      // What a rest scores, on the scale of the salience: where nothing is told,
constexpr float kRestWhileSung = -0.3F;   // where the guide sounds,
constexpr float kRestWhileResting = 0.3F; // and where it rests.
constexpr float kTracedError = 1.5F;      // In semitones.
constexpr float kSungError = 2;
constexpr float kCostOfLateness = 0.02F; // For each frame.

Eigen::ArrayXf allPitches() {
    return Eigen::ArrayXf::LinSpaced(pitches::kCount, 0, pitches::kCount - 1);
}

/// The cost of each pitch in frames where nothing is told: none inside the part's range, and rising outside.
Eigen::ArrayXf rangeCost(const Cues& cues, Compass compass) {
    std::vector<float> told;
    for (const Cue& cue : cues) {
        if (cue.sounding()) {
            told.push_back(cue.pitch);
        }
    }
    const float low = told.empty() ? pitches::index(compass.lowest) : quantile(told, 0.05) - 2 * kPerSemitone;
    const float high = told.empty() ? pitches::index(compass.highest) : quantile(told, 0.95) + 2 * kPerSemitone;
    return ((low - allPitches()).max(allPitches() - high).max(0) / (kRangeSlope * kPerSemitone)).square();
}

} // namespace

void cueAlongPath(Cues& cues, const std::vector<PaintPoint>& path, const Grid& grid) {
    for (std::size_t i = 0; i < path.size(); ++i) {
        const PaintPoint& from = path[i > 0 ? i - 1 : 0];
        const PaintPoint& to = path[i];
        const Index first = grid.frameAt(from.seconds);
        const Index last = grid.frameAt(to.seconds);
        for (Index frame = std::min(first, last); frame <= std::max(first, last); ++frame) {
            const double along = first == last ? 1 : static_cast<double>(frame - first) / (last - first);
            const double pitch =
                std::lerp(pitches::index(std::max(from.hertz, 1.0)), pitches::index(std::max(to.hertz, 1.0)), along);
            cues[frame] = {Cue::Kind::Traced, static_cast<float>(std::clamp<double>(pitch, 0, pitches::kCount - 1))};
        }
    }
}

void cueByStrokes(Cues& cues, std::span<const Stroke> paint, StemId stem, const Grid& grid) {
    constexpr double kRestSeconds = 3;
    Cues traced(cues.size());
    for (const Stroke& stroke : paint) {
        if (stroke.tool == PaintTool::Harmonic && stroke.stem == stem) {
            cueAlongPath(traced, stroke.points, grid);
        } else if (stroke.tool == PaintTool::Eraser) {
            Stroke probe = stroke; // As a brush, it shows where it has been.
            probe.tool = PaintTool::Brush;
            for (std::size_t frame = 0; frame < traced.size(); ++frame) {
                if (traced[frame].sounding()) {
                    const Matrix coat =
                        rasterizePaint({&probe, 1}, {&probe.stem, 1}, std::array{frame * grid.frameSeconds()},
                                       std::array{pitches::hertz(traced[frame].pitch)})[0];
                    traced[frame] = coat.sum() > 0.5F ? Cue() : traced[frame];
                }
            }
        }
    }

    const Index longestRest = kRestSeconds / grid.frameSeconds();
    Index previous = -1;
    for (Index frame = 0; frame <= std::ssize(cues); ++frame) {
        if (frame < std::ssize(cues) && !traced[frame].sounding()) {
            continue;
        }
        for (Index gap = previous + 1; gap < frame && frame - previous < std::min<Index>(longestRest, cues.size());
             ++gap) {
            cues[gap] = cues[gap].kind == Cue::Kind::Untold ? Cue::rest() : cues[gap];
        }
        if (frame < std::ssize(cues)) {
            cues[frame] = traced[frame];
        }
        previous = frame;
    }
}

PitchLine followLine(const Matrix& salience, const Cues& cues, const Grid& grid, Compass compass) {
    constexpr float kNever = 20;
    const float perFrame = 0.023 / grid.frameSeconds(); // Costs are stated for frames of 23 ms.
    const Index slack = std::lround(2 * perFrame);
    const Eigen::ArrayXf range = rangeCost(cues, compass);
    const Eigen::ArrayXf steps = allPitches();

    Matrix scores = salience;
    Vector restScores(grid.frames);
    for (Index frame = 0; frame < grid.frames; ++frame) {
        if (cues[frame].kind == Cue::Kind::Untold) {
            scores.col(frame).array() -= range;
            restScores(frame) = kRestUntold;
            continue;
        }
        // The singer may be a little early or late, so a pitch need only be near one that was cued about now.
        Eigen::ArrayXf cost = Eigen::ArrayXf::Constant(pitches::kCount, kNever);
        for (Index near = std::max<Index>(frame - slack, 0); near <= std::min(frame + slack, grid.frames - 1); ++near) {
            if (cues[near].sounding()) {
                const float sigma = (cues[near].kind == Cue::Kind::Traced ? kTracedError : kSungError) * kPerSemitone;
                const float delay = kCostOfLateness * std::abs(near - frame) / perFrame;
                cost = cost.min(0.5F * ((steps - cues[near].pitch) / sigma).square() + delay);
            }
        }
        scores.col(frame).array() -= cost;
        restScores(frame) = cues[frame].sounding() ? kRestWhileSung : kRestWhileResting;
    }
    const PathCosts costs{.step = 0.02F * perFrame, .leap = 0.8F * perFrame, .toggle = 0.4F * perFrame};
    return lineOfPath(bestPath(scores, costs, restScores), salience, grid.frameSeconds());
}

} // namespace unbraid::interim
