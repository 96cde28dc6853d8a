#pragma once

#include "core/separate/fit.h"

namespace unbraid {

/// The stretches in which most sound is shared out evenly between a stem and the others, in the order of time.
/// `stems` are the split's, and the rest gets none.
std::vector<Doubt> doubtsOf(const Factors& factors, const std::vector<StemId>& stems);

} // namespace unbraid
