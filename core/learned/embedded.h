#pragma once

#include <cstdint>
#include <span>

namespace unbraid::learned {

/// resources/network.safetensors as big-endian words. Embed.cmake writes this function.
std::span<const std::uint64_t> embeddedWeights();

/// Likewise resources/collate.safetensors.
std::span<const std::uint64_t> embeddedCollate();

} // namespace unbraid::learned
