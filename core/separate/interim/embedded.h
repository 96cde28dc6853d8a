// The files of resources/prior/, as big-endian words. The build generates the definitions.
#pragma once

#include <cstdint>
#include <span>

namespace unbraid::interim {

std::span<const std::uint64_t> partsWeights();
std::span<const std::uint64_t> lineWeights();

} // namespace unbraid::interim
