// One line through the notes of a Reply.
#pragma once

#include "core/dsp/pitch_line.h"
#include "core/math/matrix.h"

namespace unbraid::learned {

PitchLine likeliestLine(const Matrix& notes);

/// Whether most of the notes lie on the line, as they do if the stem plays one at a time.
bool isOneLine(const Matrix& notes, const PitchLine& line);

} // namespace unbraid::learned
