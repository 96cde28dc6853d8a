#pragma once

#include "ui/sound/sound_system.h"

#include <QDialog>

class QComboBox;
class QLabel;

namespace unbraid {

class LevelMeter;

/// Chooses the speakers and the microphone, whose level it shows. Each choice takes effect at once.
class DevicesDialog : public QDialog {
    Q_OBJECT

public:
    DevicesDialog(SoundSystem& system, QWidget* parent);

    void done(int result) override;

private:
    void showDevices();
    void showStatus(const SoundStatus& status);
    void applyChoice();

    SoundSystem& system_;
    QComboBox* output_;
    QComboBox* input_;
    QComboBox* buffer_;
    LevelMeter* meter_;
    QLabel* note_;
    QString fault_;
    std::size_t count_ = 0; ///< Of the devices that are shown.
};

} // namespace unbraid
