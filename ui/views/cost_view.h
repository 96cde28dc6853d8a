#pragma once

#include "ui/views/plot.h"

namespace unbraid {

/// How the cost of the shown fit fell from iteration to iteration.
class CostView : public Plot {
    Q_OBJECT

public:
    explicit CostView(const Document& document);

protected:
    void layOut() override;
    void drawPicture(QPainter& painter) override;

private:
    const Document& document_;
};

} // namespace unbraid
