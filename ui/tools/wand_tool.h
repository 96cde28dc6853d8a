#pragma once

#include "ui/tools/tool.h"

#include <QCoreApplication>

namespace unbraid {

/// Gives the note under the pointer to the current stem or, with Alt, to the rest.
class WandTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(WandTool)

public:
    Traits traits() const override;
    std::vector<PaintPoint> noteUnder(PaintPoint point, const Project& project, StemId source) const override;
    void preview(QPainter& /*painter*/, const Drag& /*drag*/, const QColor& /*colour*/) const override {}
    void finish(const Drag& drag, Document& document) const override;
};

} // namespace unbraid
