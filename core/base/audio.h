#pragma once

#include "core/base/spool.h"

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace unbraid {

/// A position or a length in audio, counted in samples of one channel.
using Samples = std::int64_t;

/// From `begin` up to but not including `end`.
struct SampleRange {
    Samples begin = 0;
    Samples end = 0;

    Samples length() const { return end - begin; }
    bool operator==(const SampleRange&) const = default;
};

/// One channel's samples. The short stretches that are worked on, or played, never go to the disk.
using Channel = Spooled<float, 16 << 20>;

/// Sound: one array of floats a channel, in WAV's channel order, with full scale at 1.
class Audio {
public:
    Audio() = default;
    /// Silence.
    Audio(int rate, int channels, Samples length);
    /// The channels must be equally long.
    Audio(int rate, std::vector<Channel> channels);

    int rate() const { return rate_; }
    int channels() const { return static_cast<int>(channels_.size()); }
    Samples length() const { return channels_.empty() ? 0 : std::ssize(channels_.front()); }
    SampleRange range() const { return {0, length()}; }
    double seconds() const { return rate_ > 0 ? static_cast<double>(length()) / rate_ : 0; }

    /// The sample nearest to a moment, from 0 to the length.
    Samples sampleAt(double seconds) const;

    std::span<float> channel(int index) { return channels_[index]; }
    std::span<const float> channel(int index) const { return channels_[index]; }

    /// A copy of `range`, with silence where it reaches outside.
    Audio slice(SampleRange range) const;

    /// A copy of at most so many `seconds` around the middle.
    Audio middle(double seconds) const;

    /// The mean of the channels. One that would cancel the others is inverted first.
    Audio mono() const;

    /// The largest absolute sample.
    float peak() const;

    /// Adds `gain` times `other`, starting at `offset`, as far as both reach. A mono `other` goes to every channel.
    void add(const Audio& other, float gain = 1, Samples offset = 0);

    bool operator==(const Audio&) const = default;

private:
    int rate_ = 0;
    std::vector<Channel> channels_;
};

/// Audio is shared between threads and undo steps, and never changed once it is.
using AudioPtr = std::shared_ptr<const Audio>;

inline AudioPtr share(Audio audio) {
    return std::make_shared<const Audio>(std::move(audio));
}

} // namespace unbraid
