// Where in a whole song a take lies.
#pragma once

#include "core/align/landscape.h"
#include "core/align/passage.h"
#include "core/base/task.h"

#include <optional>

namespace unbraid::align {

/// Where a take was put, and how many seconds from there it may lie.
struct Guess {
    double start = 0;
    double slack = 0;
    float doubt = 0; ///< From 0, if there is good reason to think that it belongs about there, to 1 if there is none.
};

struct Whereabouts {
    std::vector<Passage> passages; ///< None if it stands out nowhere.
    std::vector<double> others;    ///< Other starts at which it fits nearly as well, the best first.
    int semitones = 0;             ///< To add to it.
    double delay = 0;              ///< Seconds that it is late at its start, if that was kept as guessed.
    bool faint = false;            ///< Whether the fit counts only because the take was put there.
};

/// By its notes or, failing that, its rhythm. One that fits where it was put stays there.
Whereabouts findTake(const Sketch& take, const Landscape& song, Guess guess, const Task& task = {});

/// The rate at which `findLeak` wants its song.
inline constexpr int kLeakRate = 4000;

/// The take's start, if the song leaks into it from loudspeakers. There is none if parts of it disagree, as after a
/// pause. `song` is mono.
std::optional<double> findLeak(const Audio& take, const Audio& song, Guess guess, const Task& task = {});

} // namespace unbraid::align
