#pragma once

#include "ui/views/factor_view.h"
#include "ui/views/loudness.h"

namespace unbraid {

/// W: the spectrum of each component, or its pattern in time and frequency, on the spectrogram's frequency axis.
class SpectraView : public FactorView {
    Q_OBJECT

public:
    explicit SpectraView(Workbench& bench);

protected:
    void drawPicture(QPainter& painter) override;
    QImage imageOf(const ComponentModel::Row& row) override;

private:
    Canvas pixelCanvas() const;

    std::vector<RowSpan> spans_; ///< Of the fit's grid, while the picture is being drawn.
};

} // namespace unbraid
