// The sounds that the transport plays.
#pragma once

#include "core/device/cue.h"
#include "core/project/project.h"

#include <deque>
#include <mutex>

namespace unbraid {

/// The peaks of the stems that were rendered last. Rendering runs seconds ahead of the speakers, so the meters look
/// them up by position. Any thread may use it.
class PeakLog {
public:
    void add(StemId stem, Samples begin, const Audio& sound);
    /// Before the mixer. It is 0 where nothing is known.
    float peak(StemId stem, Samples position) const;
    void clear();

private:
    struct Stretch {
        SampleRange range;
        Samples blockLength = 1;
        std::vector<float> peaks; ///< One a block.
    };

    mutable std::mutex mutex_;
    std::map<StemId, std::deque<Stretch>> stretches_; ///< Newest first.
};

/// The project's stems through its mixer.
SoundSource mixerSound(const Project& project, const std::shared_ptr<PeakLog>& log);

/// `audio` as it is, with its first sample at `start`.
SoundSource plainSound(const AudioPtr& audio, Samples start = 0);

/// `source`, with a beep at each whole second before it begins, when it is played at `speed`.
SoundSource countedIn(SoundSource source, double speed);

/// A short tone, like that of a struck string.
Audio struckNote(double hertz, int rate);

/// `source` with `extra` added from `start` on.
SoundSource overlaid(SoundSource source, const AudioPtr& extra, Samples start);

} // namespace unbraid
