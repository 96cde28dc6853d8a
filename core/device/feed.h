#pragma once

#include "core/device/cue.h"
#include "core/device/ring_buffer.h"
#include "core/dsp/resample.h"
#include "core/dsp/stretch.h"

namespace unbraid {

struct StreamFormat {
    int rate = 48000;
    int channels = 2; ///< 1 or 2.
};

/// A cue, rendered seconds ahead into a stream's format. A frame is a count of the stream's clock. The feed stays
/// tied to that clock: what is rendered too late is skipped, so that a take never slips against the song.
class Feed {
public:
    /// The cue starts at the frame `origin` or, if there is none, whenever it is first pulled.
    Feed(SoundCue cue, StreamFormat format, std::optional<Samples> origin = {});

    // For the sound thread.

    const SoundCue& cue() const { return cue_; }
    std::optional<Samples> origin() const;

    /// The position in the source that belongs to a frame.
    Samples positionAt(Samples frame) const;

    /// How many seconds are ready beyond a frame.
    double secondsAhead(Samples frame) const;

    /// Renders a little more. Returns false if it is far enough ahead already.
    bool fill();

    // For the audio callback.

    /// Copies out the sound from `frame` on. Returns false if some was not ready, and is silence.
    bool pull(std::span<float> out, Samples frame);

private:
    Audio renderNext();

    SoundCue cue_;
    StreamFormat format_;
    bool continues_;
    std::atomic<Samples> origin_;
    Stretcher stretcher_;
    Resampler resampler_;
    RingBuffer<float> ring_;
    Samples rendered_ = 0;
};

} // namespace unbraid
