#pragma once

#include "ui/document/pulse.h"
#include "ui/sound/transport.h"
#include "ui/tools/tool.h"

#include <QCoreApplication>

namespace unbraid {

/// A click moves the playhead and finds the components that sound there. A drag selects a patch.
class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    SelectTool(Transport& transport, const Pulse& pulse) : transport_(transport), pulse_(pulse) {}

    Traits traits() const override;
    void preview(QPainter& painter, const Drag& drag, const QColor& colour) const override;
    void finish(const Drag& drag, Document& document) const override;

private:
    Transport& transport_;
    const Pulse& pulse_;
};

void drawSelection(QPainter& painter, const QRectF& rect);

} // namespace unbraid
