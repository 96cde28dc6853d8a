#pragma once

#include "ui/actions/command.h"
#include "ui/document/viewport.h"

class QPainter;

namespace unbraid {

/// The user's settings for all the tools that paint.
struct Nib {
    int size = 28;      ///< The width of the brush and the eraser on screen, in pixels.
    int strength = 100; ///< In percent.

    static constexpr int kSmallest = 4;
    static constexpr int kLargest = 160;
    bool operator==(const Nib&) const = default;
};

/// One press of the mouse on the spectrogram, as far as it has gone.
struct Drag {
    std::vector<PaintPoint> path; ///< Never empty.
    Canvas canvas;
    Patch whole; ///< Of the song.
    Nib nib;
    Qt::KeyboardModifiers modifiers;

    /// Whether the pointer stayed within a few pixels of where it started.
    bool isClick() const;
    /// The patch between its first and last point.
    Patch span() const;
};

/// Draws a fundamental with its overtones.
void drawHarmonics(QPainter& painter, const std::vector<PaintPoint>& points, const Canvas& canvas,
                   const QColor& colour);

/// What a drag on the spectrogram does. The toolbox follows the mouse, so a tool has no state.
class Tool {
public:
    /// What a drag across components means while this tool is in hand.
    enum class Purpose { Select, Paint, Erase };

    struct Traits {
        Command command;
        Purpose purpose = Purpose::Paint;
        Qt::CursorShape cursor = Qt::CrossCursor;
        bool sized = false;    ///< Whether it has a round tip of the nib's size.
        bool outlines = false; ///< Whether it shows `noteUnder` the pointer.
    };

    virtual ~Tool() = default;

    virtual Traits traits() const = 0;
    /// The fundamental of the note that a click would take. It is called on a worker.
    virtual std::vector<PaintPoint> noteUnder(PaintPoint /*point*/, const Project& /*project*/,
                                              StemId /*source*/) const {
        return {};
    }
    /// Shows what `finish` would do. `colour` is the current stem's.
    virtual void preview(QPainter& painter, const Drag& drag, const QColor& colour) const = 0;
    /// Acts on a drag that has ended, as one undo step at most.
    virtual void finish(const Drag& drag, Document& document) const = 0;
};

/// A tool whose drag makes one stroke for the current stem.
class PaintingTool : public Tool {
public:
    void preview(QPainter& painter, const Drag& drag, const QColor& colour) const override;
    void finish(const Drag& drag, Document& document) const override;

protected:
    /// A stroke's tool and points. There are no points if the drag is too short to mean anything.
    virtual Stroke shapeOf(const Drag& drag) const = 0;

    /// The shape with the nib's size and strength.
    Stroke strokeOf(const Drag& drag) const;
};

} // namespace unbraid
