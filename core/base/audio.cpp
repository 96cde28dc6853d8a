#include "core/base/audio.h"

#include <algorithm>
#include <cmath>

namespace unbraid {
namespace {

/// Whether adding two signals would cancel most of their energy.
bool opposed(std::span<const float> a, std::span<const float> b) {
    double cross = 0;
    double total = 0;
    for (std::size_t n = 0; n < a.size(); n += 7) {
        cross += static_cast<double>(a[n]) * b[n];
        total += static_cast<double>(a[n]) * a[n] + static_cast<double>(b[n]) * b[n];
    }
    return 2 * cross < -0.5 * total;
}

} // namespace

Audio::Audio(int rate, int channels, Samples length) : rate_(rate), channels_(channels) {
    for (Channel& samples : channels_) {
        samples.resize(length);
    }
}

Audio::Audio(int rate, std::vector<Channel> channels) : rate_(rate), channels_(std::move(channels)) {}

Samples Audio::sampleAt(double seconds) const {
    return std::llround(std::clamp<double>(seconds * rate_, 0, length()));
}

Audio Audio::slice(SampleRange range) const {
    Audio part(rate_, channels(), range.length());
    const Samples first = std::max<Samples>(range.begin, 0);
    const Samples count = std::min(range.end, length()) - first;
    for (int c = 0; c < channels() && count > 0; ++c) {
        std::copy_n(channels_[c].begin() + first, count, part.channels_[c].begin() + (first - range.begin));
    }
    return part;
}

Audio Audio::middle(double seconds) const {
    const Samples first = (length() - sampleAt(seconds)) / 2;
    return slice({first, first + sampleAt(seconds)});
}

Audio Audio::mono() const {
    if (channels() == 1) {
        return *this;
    }
    Audio mean(rate_, 1, length());
    const std::span<float> out = mean.channel(0);
    for (const Channel& in : channels_) {
        const float gain = (opposed(out, in) ? -1.0F : 1.0F) / channels();
        std::ranges::transform(out, in, out.begin(), [gain](float sum, float x) { return sum + gain * x; });
    }
    return mean;
}

float Audio::peak() const {
    float largest = 0;
    for (const Channel& samples : channels_) {
        for (const float x : samples) {
            largest = std::max(largest, std::abs(x));
        }
    }
    return largest;
}

void Audio::add(const Audio& other, float gain, Samples offset) {
    const Samples first = std::max<Samples>(offset, 0);
    const Samples last = std::min(length(), offset + other.length());
    for (int c = 0; c < channels() && first < last; ++c) {
        const float* in = other.channels_[std::min(c, other.channels() - 1)].data();
        float* out = channels_[c].data();
        for (Samples n = first; n < last; ++n) {
            out[n] += gain * in[n - offset];
        }
    }
}

} // namespace unbraid
