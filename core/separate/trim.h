// A trim's byte b stands for the gain 2^((b - 160) / 8), and 0 for none at all.
#pragma once

#include "core/separate/factors.h"

namespace unbraid {

/// Stores gains as the frames of `trim` from `first` on.
void storeTrim(Spooled<std::uint8_t>& trim, Index first, const Matrix& gains);

/// Multiplies a column of the model by a frame of the trim.
void applyTrim(const Trim& trim, Index frame, std::span<float> column);

} // namespace unbraid
