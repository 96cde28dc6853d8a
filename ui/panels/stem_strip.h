#pragma once

#include "ui/workbench/workbench.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QSlider;

namespace unbraid {

/// One stem's row of the mixer: its colour, name, waveform, solo, mute, pan, volume, meter, and the slider from cleaner
/// to fuller.
class StemStrip : public QWidget {
    Q_OBJECT

public:
    StemStrip(Workbench& bench, StemId stem);

    StemId stem() const { return stem_; }
    void beginRenaming();

signals:
    void recolourAsked();
    /// The user is pulling the strip away with the mouse.
    void dragged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void layOut();
    QToolButton* newToggle(const QString& label, const QString& name, const QString& tip, bool Stem::* field);
    void bindSlider(QSlider* slider, const std::function<void(Stem&, int)>& set);
    void endRenaming();
    void showStem();
    void showLevel();

    Workbench& bench_;
    StemId stem_;
    QToolButton* colour_;
    QLineEdit* name_;
    QToolButton* mute_;
    QToolButton* solo_;
    QSlider* volume_;
    QLabel* decibels_;
    QSlider* pan_;
    QSlider* fullness_;
    Gesture gesture_ = Gesture::None;
    std::optional<QPoint> pressed_;
    double meter_ = 0; ///< From 0 to 1.
};

} // namespace unbraid
