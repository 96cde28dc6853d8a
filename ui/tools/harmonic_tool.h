#pragma once

#include "ui/tools/tool.h"

#include <QCoreApplication>

namespace unbraid {

/// Traces a fundamental. The stroke lands at once as it was drawn, and then moves onto the nearby ridge.
class HarmonicTool : public PaintingTool {
    Q_DECLARE_TR_FUNCTIONS(HarmonicTool)

public:
    Traits traits() const override;
    void finish(const Drag& drag, Document& document) const override;

protected:
    Stroke shapeOf(const Drag& drag) const override;
};

} // namespace unbraid
