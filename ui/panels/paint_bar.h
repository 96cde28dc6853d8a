#pragma once

#include "ui/commands/commands.h"

namespace unbraid {

/// The strip above the plots: which stem is painted with what nib, and what the spectrogram shows.
class PaintBar : public QWidget {
    Q_OBJECT

public:
    PaintBar(Workbench& bench, Commands& commands);
};

} // namespace unbraid
