// Paint for the methods whose own updates know nothing of it: their result is refitted under KL with paint in every
// update.
#pragma once

#include "core/separate/method.h"

namespace unbraid {

/// Refits `start`'s factors to the job's audio and paint. With `vote`, paint first decides the stem of each component
/// that it touches.
Fit repaint(const FitJob& job, Fit start, bool vote, const Task& task);

/// Runs `method` and then `repaint`. If only the paint or the audio has changed, the last fit stands in for the first.
Fit fitThenPaint(const FitJob& job, Fit (*method)(const FitJob&));

/// `fitThenPaint` as an entry for the table of methods.
template <Fit (*method)(const FitJob&)>
Fit paintable(const FitJob& job) {
    return fitThenPaint(job, method);
}

} // namespace unbraid
