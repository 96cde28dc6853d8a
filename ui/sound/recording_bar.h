#pragma once

#include "ui/sound/studio.h"

#include <QFrame>

class QLabel;

namespace unbraid {

class LevelMeter;

/// A strip that shows while recording: the count-in or the time, what to do, the level, and a way to stop.
class RecordingBar : public QFrame {
    Q_OBJECT

public:
    RecordingBar(const Document& document, Studio& studio, QWidget* parent);

private:
    void showPlan();
    void showProgress(float peak);

    const Document& document_;
    Studio& studio_;
    QLabel* clock_;
    QLabel* advice_;
    LevelMeter* meter_;
};

} // namespace unbraid
