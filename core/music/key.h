#pragma once

#include "core/music/chroma.h"

#include <optional>

namespace unbraid {

struct Key {
    int tonic = 0; ///< From 0, for C, to 11.
    bool minor = false;

    Key transposed(int semitones) const { return {((tonic + semitones) % 12 + 12) % 12, minor}; }
    bool operator==(const Key&) const = default;
};

/// The one key that suits the whole song best. There is none for silence or noise.
std::optional<Key> findKey(const Chroma& chroma);

} // namespace unbraid
