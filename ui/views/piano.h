#pragma once

#include "ui/workbench/workbench.h"

#include <QWidget>

namespace unbraid {

/// A keyboard that stands beside the frequency axis, as high as the spectrogram. A click or the arrow keys sound a
/// note.
class Piano : public QWidget {
    Q_OBJECT

public:
    static constexpr int kWidth = 20;

    Piano(Workbench& bench, QWidget* parent);

    /// Marks the key of a frequency, or none.
    void pointAt(std::optional<double> hertz);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void strike(int note);

    Workbench& bench_;
    std::optional<int> marked_;
    int struck_ = 60;
};

} // namespace unbraid
