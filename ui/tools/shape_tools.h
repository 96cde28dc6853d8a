// The tools whose stroke is the shape that was drawn.
#pragma once

#include "ui/tools/tool.h"

#include <QCoreApplication>

namespace unbraid {

class BrushTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(BrushTool)

public:
    Traits traits() const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

class EraserTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(EraserTool)

public:
    Traits traits() const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

class BoxTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(BoxTool)

public:
    Traits traits() const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

/// A box over all frequencies.
class TimeRangeTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(TimeRangeTool)

public:
    Traits traits() const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

/// A box over the whole song.
class BandTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(BandTool)

public:
    Traits traits() const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

class LassoTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(LassoTool)

public:
    Traits traits() const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

} // namespace unbraid
