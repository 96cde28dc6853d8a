#include "core/separate/harmonic_snap.h"

#include "core/separate/follow/follow.h"

#include <algorithm>

namespace unbraid {

std::vector<PaintPoint> snapToRidge(const Audio& audio, const std::vector<PaintPoint>& path) {
    const auto inCompass = [](const PaintPoint& point) {
        return point.hertz >= pitches::hertz(0) && point.hertz <= pitches::hertz(pitches::kCount - 1);
    };
    if (path.size() < 2 || std::ranges::none_of(path, inCompass)) {
        return path;
    }
    const StftShape shape = StftShape::usual(audio.rate());
    const auto [early, late] = std::ranges::minmax(path, {}, &PaintPoint::seconds);
    const auto sampleAt = [&](double seconds) {
        return std::llround(std::clamp(seconds, 0.0, audio.seconds()) * audio.rate());
    };
    const Audio stretch = audio.slice({sampleAt(early.seconds) - shape.window, sampleAt(late.seconds) + shape.window});
    const double offset = static_cast<double>(sampleAt(early.seconds) - shape.window) / audio.rate();
    const Grid grid = Grid::pooled(stretch.rate(), stretch.length(), shape);

    std::vector<PaintPoint> moved = path;
    for (PaintPoint& point : moved) {
        point.seconds -= offset;
    }
    Cues cues(grid.frames, Cue::rest());
    cueAlongPath(cues, moved, grid);
    const PitchLine line = followLine(salienceOf(spectrogram(stretch, grid), grid), cues, grid);

    std::vector<PaintPoint> snapped;
    for (Index frame = 0; frame < grid.frames; ++frame) {
        if (cues[frame].sounding()) {
            const double hertz = line.hertz[frame] > 0 ? line.hertz[frame] : pitches::hertz(cues[frame].pitch);
            snapped.push_back({offset + frame * line.step, hertz});
        }
    }
    return snapped.empty() ? path : snapped;
}

} // namespace unbraid
