#pragma once

#include "core/device/cue.h"

namespace unbraid::test {

inline SoundCue cueOf(const Audio& audio) {
    return {[sound = share(audio)](SampleRange range) { return sound->slice(range); }, audio.rate(), audio.range()};
}

} // namespace unbraid::test
