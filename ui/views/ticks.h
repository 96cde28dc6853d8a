#pragma once

#include "ui/document/viewport.h"

namespace unbraid {

/// A mark on an axis, at a pixel of its plot.
struct Tick {
    double pixel = 0;
    QString label;
};

/// Round moments, in minutes and seconds.
std::vector<Tick> timeTicks(const Canvas& canvas);

/// Notes with their frequencies on a logarithmic axis, and round frequencies on a linear one.
std::vector<Tick> frequencyTicks(const Canvas& canvas);

} // namespace unbraid
