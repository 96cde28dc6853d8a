#pragma once

#include "core/learned/listen.h"
#include "core/learned/scales.h"

namespace unbraid::learned {

/// What Listen made of a whole song, spooled a block at a time in 16 bits. Copies share the blocks.
class Hearing {
public:
    /// Listens to the song, unless `earlier` was made from the same samples or is an excerpt.
    static std::shared_ptr<const Hearing> of(const Audio& song, std::shared_ptr<const Hearing> earlier = {},
                                             const Task& task = {});

    /// The same, but what it lacks is left for `listenTo`. It must not be shared between threads until it lacks
    /// nothing.
    static std::shared_ptr<const Hearing> begun(const Audio& song, std::shared_ptr<const Hearing> earlier);

    /// Makes sure that these frames of the song have been heard.
    void listenTo(const Audio& song, std::span<const Run> frames, const Task& task) const;

    /// Listens to a stretch alone. Its times are still the song's.
    static std::shared_ptr<const Hearing> ofStretch(const Audio& song, double beginSeconds, double endSeconds,
                                                    const Task& task = {});

    /// The part that covers a stretch of the song, for use with that stretch as a song of its own.
    std::shared_ptr<const Hearing> excerpt(double beginSeconds, double endSeconds) const;

    /// Some whole strides, whose times are still the song's.
    Hearing part(Run frames) const;

    Index frames() const { return frames_.count; }
    double secondsAt(Index frame) const { return start_ + frame * kFrameSeconds; }
    Eigen::ArrayXd seconds() const { return Eigen::ArrayXd::LinSpaced(frames(), start_, secondsAt(frames() - 1)); }
    /// With a fraction, and not kept within the frames.
    double frameAt(double seconds) const { return (seconds - start_) / kFrameSeconds; }

    /// The whole strides that cover a stretch, or the nearest one.
    Run framesOver(double beginSeconds, double endSeconds) const;

    /// The frames must begin and end on a stride.
    Heard heard(Run frames) const;

private:
    struct Block;

    std::shared_ptr<std::vector<Block>> blocks_;
    Run frames_;       ///< Among those of the blocks.
    double start_ = 0; ///< Seconds.
    std::size_t fingerprint_ = 0;
    bool excerpted_ = false;
};

} // namespace unbraid::learned
