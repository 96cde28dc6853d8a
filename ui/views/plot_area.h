#pragma once

#include "ui/workbench/workbench.h"

#include <QSplitter>

namespace unbraid {

/// The plots as the papers lay them out: W beside the spectrogram, H beneath it, and the cost in the corner.
class PlotArea : public QSplitter {
    Q_OBJECT

public:
    explicit PlotArea(Workbench& bench);

    /// Without the factors, the spectrogram has all the room.
    void showFactors(bool on);
    void resetSizes();

signals:
    void pointedAt(const QString& text);
    void markerRenameAsked();

private:
    QSplitter* upper_ = new QSplitter;
    QSplitter* lower_ = new QSplitter;
};

} // namespace unbraid
