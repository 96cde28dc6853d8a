#pragma once

#include "core/dsp/pace.h"

#include <functional>
#include <optional>

namespace unbraid {

/// Gives any range of some sound, with silence outside it. It runs on the sound thread, so it must own what it reads.
using SoundSource = std::function<Audio(SampleRange)>;

/// What to play. Positions are samples of the source.
struct SoundCue {
    SoundSource source;
    int rate = 0;
    SampleRange range; ///< From where to where. It may start before 0, for a count-in.
    /// Repeats for ever once it is reached. It has no effect if it ends before the range begins.
    std::optional<SampleRange> loop;
    Pace pace;

    /// How long it takes to play from 0 to a position.
    double secondsTo(Samples position) const { return static_cast<double>(position) / rate / pace.speed; }

    bool loops() const { return loop && loop->length() > 0 && range.begin < loop->end; }

    /// The position after `elapsed` samples of the source.
    Samples positionAfter(Samples elapsed) const {
        const Samples straight = range.begin + elapsed;
        return loops() && straight >= loop->end ? loop->begin + (straight - loop->end) % loop->length() : straight;
    }
};

} // namespace unbraid
