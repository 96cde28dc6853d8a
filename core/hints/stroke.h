#pragma once

#include "core/hints/ids.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace unbraid {

struct PaintPoint {
    double seconds = 0;
    double hertz = 0;

    bool operator==(const PaintPoint&) const = default;
};

enum class PaintTool {
    Box,      ///< Two corners. Time ranges and frequency bands are boxes too.
    Lasso,    ///< An outline, with straight sides on a logarithmic frequency axis.
    Brush,    ///< A path with a size.
    Harmonic, ///< A path along a fundamental, which stands for its overtones too.
    Eraser,   ///< A path with a size, which removes the earlier paint of every stem.
};

/// The full width and height of the elliptical tip of a brush or eraser.
struct BrushSize {
    double seconds = 0.2;
    double octaves = 0.25;

    bool operator==(const BrushSize&) const = default;
};

/// How much of the song a stroke or a take may change.
enum class Reach {
    Usual, ///< `Here` on a stem that has a start, and `Song` on others.
    Here,  ///< Its own stretch, and about a second around.
    Song,  ///< What it shows is also found elsewhere.
};

inline bool staysLocal(Reach reach, bool started) {
    return reach == Reach::Here || (reach == Reach::Usual && started);
}

/// Paint is kept in seconds and hertz, so it survives a change of resolution.
struct Stroke {
    StemId stem = 0;
    PaintTool tool = PaintTool::Brush;
    std::vector<PaintPoint> points;
    float strength = 1; ///< From 0 to 1.
    BrushSize size;
    Reach reach = Reach::Usual;
    /// Where the wand was clicked, if it made this stroke, which is then a harmonic one along the note that it found.
    std::optional<PaintPoint> click;

    /// From its earliest point to its latest. It must have one.
    TimeRange when() const {
        const auto [early, late] = std::ranges::minmax(points, {}, &PaintPoint::seconds);
        return {early.seconds, late.seconds};
    }

    bool isArea() const { return tool == PaintTool::Box || tool == PaintTool::Lasso; }

    /// A box over all frequencies. It must have a point.
    bool isTimeRange() const {
        constexpr double kBelowAnyNote = 30;
        constexpr double kLowestTop = 4000; // Of a song at 8 kHz.
        const auto [low, high] = std::ranges::minmax(points, {}, &PaintPoint::hertz);
        return tool == PaintTool::Box && low.hertz <= kBelowAnyNote && high.hertz >= kLowestTop;
    }

    bool operator==(const Stroke&) const = default;
};

} // namespace unbraid
