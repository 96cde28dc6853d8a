#include "ui/sound/level_meter.h"

#include "ui/controls/controls.h"

#include <QPainter>
#include <cmath>

namespace unbraid {

LevelMeter::LevelMeter(QWidget* parent) : QWidget(parent) {
    explained(this, tr("Microphone level"),
              tr("The microphone’s level. Aim for the right half. Red means that it is too loud."));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
}

void LevelMeter::showPeak(float peak) {
    constexpr double kRangeDecibels = 60;
    constexpr double kFall = 0.02;
    constexpr int kClipHold = 30;
    const double decibels = 20 * std::log10(std::max(peak, 1e-6F));
    fill_ = std::clamp(std::max(1 + decibels / kRangeDecibels, fill_ - kFall), 0.0, 1.0);
    clippedFor_ = peak >= 0.999F ? kClipHold : std::max(clippedFor_ - 1, 0);
    update();
}

void LevelMeter::clear() {
    fill_ = 0;
    clippedFor_ = 0;
    update();
}

void LevelMeter::paintEvent(QPaintEvent*) {
    constexpr double kRadius = 3;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    QColor track = palette().color(QPalette::WindowText);
    track.setAlphaF(0.16F);
    painter.setBrush(track);
    painter.drawRoundedRect(rect(), kRadius, kRadius);
    painter.setBrush(QColor(clippedFor_ > 0 ? 0xE5484D : fill_ > 0.9 ? 0xE69F00 : 0x2FB68A));
    painter.drawRoundedRect(QRectF(0, 0, fill_ * width(), height()), kRadius, kRadius);
}

} // namespace unbraid
