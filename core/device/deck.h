#pragma once

#include "core/device/feed.h"

namespace unbraid {

/// Plays one feed at a time. A change of any kind renders a new feed beside the old one, and the callback fades over
/// to it. So a change is heard at once, although the buffer is deep enough to ride out a busy processor.
class Deck {
public:
    explicit Deck(StreamFormat format);

    // For the sound thread.

    /// Jumps to the start of a cue.
    void play(SoundCue cue);
    /// Goes on from wherever playback is, with another source, loop or end.
    void change(SoundCue cue);
    void stop();

    /// Does a little rendering, and hands over a feed that is ready. Returns whether there is more to do.
    bool work();

    /// The feed that is being heard, or null while stopped or about to jump.
    const Feed* current() const;

    // For the audio callback.

    /// Fills `out` with the next frames. Returns false if the feed ran dry.
    bool pull(std::span<float> out);
    /// Leaves out frames whose time has passed.
    void skip(Samples frames) { frames_ += frames; }

    /// How many frames have been pulled or skipped. Any thread may ask.
    Samples frames() const { return frames_; }

private:
    void handOver(std::unique_ptr<Feed> feed);
    bool handingOver() const { return offered_.load() != accepted_.load(); }

    StreamFormat format_;
    std::optional<SoundCue> change_;
    std::unique_ptr<Feed> coming_;
    std::unique_ptr<Feed> playing_;
    std::unique_ptr<Feed> leaving_; ///< Kept until the callback has let go of it.
    bool stopping_ = false;

    std::atomic<Feed*> offered_ = nullptr;  ///< Written by the sound thread.
    std::atomic<Feed*> accepted_ = nullptr; ///< Written by the callback.
    std::atomic<Samples> frames_ = 0;
    std::vector<float> fading_;
};

} // namespace unbraid
