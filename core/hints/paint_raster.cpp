#include "core/hints/paint_raster.h"

#include <algorithm>
#include <limits>

namespace unbraid {
namespace {

constexpr double kEdgeSeconds = 0.025;
constexpr double kEdgeOctaves = 0.04;
constexpr double kHighestOvertone = 12000;
constexpr float kUnpainted = std::numeric_limits<float>::max();

double octaveOf(double hertz) {
    return std::log2(std::max(hertz, 1.0));
}

/// 1 inside `low..high`, falling to 0 at `edge` outside it.
float within(double x, double low, double high, double edge) {
    return std::clamp(1 - std::max(low - x, x - high) / edge, 0.0, 1.0);
}

Run between(std::span<const double> rising, double low, double high) {
    const auto first = std::ranges::lower_bound(rising, low);
    return {first - rising.begin(), std::upper_bound(first, rising.end(), high) - first};
}

/// How much of each cell one stroke covers, in the columns that it touches.
class Coverage {
public:
    Coverage(const Stroke& stroke, std::span<const double> seconds, std::span<const double> hertz,
             std::span<const double> octaves)
        : stroke_(stroke), seconds_(seconds), hertz_(hertz), octaves_(octaves) {
        const bool brushed = stroke.tool == PaintTool::Brush || stroke.tool == PaintTool::Eraser;
        const double margin = brushed ? std::max(stroke.size.seconds / 2, kEdgeSeconds) : kEdgeSeconds;
        const auto [early, late] = std::ranges::minmax(stroke.points, {}, &PaintPoint::seconds);
        columns = between(seconds, early.seconds - margin, late.seconds + margin);
        cells.setZero(hertz.size(), columns.count);
        if (columns.count == 0) {
            return;
        }
        if (stroke.tool == PaintTool::Box) {
            coverBox(early.seconds, late.seconds);
        } else if (stroke.tool == PaintTool::Lasso) {
            coverOutline();
        } else {
            for (std::size_t i = 0; i < stroke.points.size(); ++i) {
                const PaintPoint& from = stroke.points[i > 0 ? i - 1 : 0];
                brushed ? coverBrushed(from, stroke.points[i], margin) : coverOvertones(from, stroke.points[i]);
            }
        }
    }

    Run columns;
    Matrix cells;

private:
    void raise(Index row, Index column, float value) {
        float& cell = cells(row, column - columns.first);
        cell = std::max(cell, value);
    }

    void coverBand(Index column, double low, double high, float strength) {
        const Run rows = between(octaves_, low - kEdgeOctaves, high + kEdgeOctaves);
        for (Index row = rows.first; row < rows.end(); ++row) {
            raise(row, column, strength * within(octaves_[row], low, high, kEdgeOctaves));
        }
    }

    void coverBox(double begin, double end) {
        const auto [low, high] = std::ranges::minmax(stroke_.points, {}, &PaintPoint::hertz);
        for (Index column = columns.first; column < columns.end(); ++column) {
            coverBand(column, octaveOf(low.hertz), octaveOf(high.hertz),
                      within(seconds_[column], begin, end, kEdgeSeconds));
        }
    }

    void coverOutline() {
        std::vector<double> crossings;
        for (Index column = columns.first; column < columns.end(); ++column) {
            const double now = seconds_[column];
            crossings.clear();
            const PaintPoint* from = &stroke_.points.back();
            for (const PaintPoint& to : stroke_.points) {
                if ((from->seconds <= now) != (to.seconds <= now)) {
                    const double along = (now - from->seconds) / (to.seconds - from->seconds);
                    crossings.push_back(std::lerp(octaveOf(from->hertz), octaveOf(to.hertz), along));
                }
                from = &to;
            }
            std::ranges::sort(crossings);
            for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
                coverBand(column, crossings[i], crossings[i + 1], 1);
            }
        }
    }

    /// Works in units of the tip's radii, where the tip is a circle.
    void coverBrushed(const PaintPoint& from, const PaintPoint& to, double halfWidth) {
        constexpr double kSoftRim = 0.3;
        const double halfHeight = std::max(stroke_.size.octaves / 2, 0.01);
        const double start = octaveOf(from.hertz);
        const double stop = octaveOf(to.hertz);
        const Eigen::Vector2d path((to.seconds - from.seconds) / halfWidth, (stop - start) / halfHeight);
        const Run rows = between(octaves_, std::min(start, stop) - halfHeight, std::max(start, stop) + halfHeight);
        const Run near = columnsNear(from, to, halfWidth);
        for (Index column = near.first; column < near.end(); ++column) {
            for (Index row = rows.first; row < rows.end(); ++row) {
                const Eigen::Vector2d cell((seconds_[column] - from.seconds) / halfWidth,
                                           (octaves_[row] - start) / halfHeight);
                const double along = std::clamp(cell.dot(path) / std::max(path.squaredNorm(), 1e-12), 0.0, 1.0);
                raise(row, column, within((cell - along * path).norm(), 0, 1 - kSoftRim, kSoftRim));
            }
        }
    }

    void coverOvertones(const PaintPoint& from, const PaintPoint& to) {
        const auto [begin, end] = std::minmax(from.seconds, to.seconds);
        const Run near = columnsNear(from, to, kEdgeSeconds / 2);
        for (Index column = near.first; column < near.end(); ++column) {
            const double along = end > begin ? (seconds_[column] - from.seconds) / (to.seconds - from.seconds) : 0;
            const double fundamental =
                std::exp2(std::lerp(octaveOf(from.hertz), octaveOf(to.hertz), std::clamp(along, 0.0, 1.0)));
            const Run rows = between(hertz_, fundamental / 2, kHighestOvertone);
            for (Index row = rows.first; row < rows.end(); ++row) {
                const double overtone = std::round(hertz_[row] / fundamental) * fundamental;
                const double width = std::min(std::hypot(14, 0.012 * overtone), fundamental / 4);
                raise(row, column, within(hertz_[row], overtone - width, overtone + width, width * 0.7));
            }
        }
    }

    Run columnsNear(const PaintPoint& from, const PaintPoint& to, double margin) const {
        const auto [begin, end] = std::minmax(from.seconds, to.seconds);
        return between(seconds_, begin - margin, end + margin);
    }

    const Stroke& stroke_;
    std::span<const double> seconds_;
    std::span<const double> hertz_;
    std::span<const double> octaves_;
};

} // namespace

float sizeOf(const Stroke& stroke) {
    const auto [low, high] = std::ranges::minmax(stroke.points, {}, &PaintPoint::hertz);
    const BrushSize tip = stroke.isArea() ? BrushSize{kEdgeSeconds, kEdgeOctaves} : stroke.size;
    return (stroke.when().end - stroke.when().begin + tip.seconds) *
           (octaveOf(high.hertz) - octaveOf(low.hertz) + tip.octaves);
}

std::vector<Matrix> rasterizePaint(std::span<const Stroke> paint, std::span<const StemId> stems,
                                   std::span<const double> seconds, std::span<const double> hertz) {
    std::vector<double> octaves(hertz.size());
    std::ranges::transform(hertz, octaves.begin(), octaveOf);
    std::vector<Matrix> coats(stems.size());
    Matrix sizeOnTop;
    for (const Stroke& stroke : paint) {
        if (stroke.points.empty()) {
            continue;
        }
        Coverage coverage(stroke, seconds, hertz, octaves);
        if (coverage.columns.count == 0) {
            continue;
        }
        if (sizeOnTop.size() == 0) {
            sizeOnTop.setConstant(hertz.size(), seconds.size(), kUnpainted);
        }
        const float size = stroke.tool == PaintTool::Eraser ? kUnpainted : sizeOf(stroke);
        auto onTop = sizeOnTop.middleCols(coverage.columns.first, coverage.columns.count).array();
        if (stroke.isArea() && !stroke.isTimeRange()) {
            coverage.cells = (onTop < size / kSweeping).select(0, coverage.cells);
        }
        onTop = (coverage.cells.array() >= 1).select(size, onTop);
        const auto cover = stroke.strength * coverage.cells.array();
        for (std::size_t slot = 0; slot < stems.size(); ++slot) {
            const bool own = stems[slot] == stroke.stem && stroke.tool != PaintTool::Eraser;
            if (own && coats[slot].size() == 0) {
                coats[slot].setZero(hertz.size(), seconds.size());
            }
            if (coats[slot].size() > 0) {
                auto coat = coats[slot].middleCols(coverage.columns.first, coverage.columns.count).array();
                coat += cover * ((own ? 1.0F : 0.0F) - coat);
            }
        }
    }
    return coats;
}

} // namespace unbraid
