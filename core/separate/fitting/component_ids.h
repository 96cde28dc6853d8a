// In a hinted fit each stem has a block of component ids: first its notes by MIDI number, then its free spectra. So ids
// stay the same from fit to fit. The lowest block is that of a blind fit. Stored fits may use the ids in between.
#pragma once

#include "core/separate/method.h"

#include <numeric>

namespace unbraid {

inline constexpr ComponentId kIdsPerStem = 1000;
inline constexpr ComponentId kFirstFree = 400;

inline ComponentId firstIdOf(StemId stem) {
    return (1 + stem % 1000000) * kIdsPerStem;
}

inline bool isFree(ComponentId id) {
    return id % kIdsPerStem >= kFirstFree;
}

inline std::vector<ComponentId> idsFrom(ComponentId first, Index count) {
    std::vector<ComponentId> ids(count);
    std::iota(ids.begin(), ids.end(), first);
    return ids;
}

inline bool isBlind(const Fit& fit) {
    return fit.factors.components.front().id < kIdsPerStem;
}

/// Whether the job's last fit was hinted and had the same stems, so that its free components can be taken over.
inline bool startsWarm(const FitJob& job) {
    return job.previous && !isBlind(*job.previous) && job.previous->recipe.stems == job.recipe.stems;
}

} // namespace unbraid
