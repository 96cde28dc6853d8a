// Labels, sliders and rows in the window's look.
#pragma once

#include "ui/controls/controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>

namespace unbraid {

QSlider* newSlider(const QString& name, const QString& tip, int minimum, int maximum);

/// Plain text. A note is dimmer, and wraps; the other two keep to one line.
QLabel* noteLabel(const QString& text = {});
QLabel* captionLabel(const QString& text = {});
QLabel* headingLabel(const QString& text, double scale = 1);

/// Widgets side by side. A null one stands for the space that is left over.
QHBoxLayout* rowOf(std::initializer_list<QWidget*> widgets);

/// A widget that holds others one above another, with no gaps. `stretched` takes the space that is left over.
QWidget* stackOf(std::initializer_list<QWidget*> widgets, QWidget* stretched);

} // namespace unbraid
