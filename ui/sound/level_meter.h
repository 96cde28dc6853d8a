#pragma once

#include <QWidget>

namespace unbraid {

/// The microphone's level, on a scale of decibels.
class LevelMeter : public QWidget {
    Q_OBJECT

public:
    explicit LevelMeter(QWidget* parent = nullptr);

    /// Call it about 30 times a second. The bar rises at once and falls slowly.
    void showPeak(float peak);
    void clear();

    /// From 0 in silence to 1 at full scale.
    double fill() const { return fill_; }

    QSize sizeHint() const override { return {160, 12}; }
    QSize minimumSizeHint() const override { return {60, 12}; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    double fill_ = 0;
    int clippedFor_ = 0; ///< How many more peaks are shown in red.
};

} // namespace unbraid
