#pragma once

#include "ui/views/factor_view.h"

namespace unbraid {

/// H: when each component sounds, on the spectrogram's time axis. A component that shifts in pitch is a piano roll.
class ActivationsView : public FactorView {
    Q_OBJECT

public:
    explicit ActivationsView(Workbench& bench);

protected:
    void layOut() override;
    void drawPicture(QPainter& painter) override;
    QImage imageOf(const ComponentModel::Row& row) override;
    TimeRange stretchOf(QPointF from, QPointF to) const override;

private:
    /// The largest value of the frames in each column of pixels.
    Matrix inColumns(const Matrix& frames) const;
    /// The Cs of a piano roll.
    std::vector<Tick> rollTicks(int row, const Signature& signature) const;

    Matrix columns_; ///< Of the summary's activations, while the picture is being drawn.
    Vector peaks_;   ///< Of each component, over the whole song.
    std::weak_ptr<const Fit> measured_;
};

} // namespace unbraid
