#pragma once

#include "ui/workbench/workbench.h"

#include <QWidget>

namespace unbraid {

/// A small waveform of one stem through the whole song, with the playhead.
class StemWave : public QWidget {
    Q_OBJECT

public:
    StemWave(Workbench& bench, StemId stem);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Workbench& bench_;
    StemId stem_;
    int playhead_ = 0; ///< In pixels.
};

} // namespace unbraid
