#include "core/media/collector.h"

#include "core/base/memory.h"
#include "core/media/limits.h"

namespace unbraid {

Collector::Collector(int rate, int channels, Samples claimed) : rate_(rate) {
    checkAudioSize(rate, channels, claimed);
    channels_.resize(channels);
    for (std::vector<float>& samples : channels_) {
        samples.reserve(claimed + rate); // Room for an encoder's padding, which would otherwise force a copy.
        preferHugePages(samples.data(), claimed);
    }
}

void Collector::append(std::span<const float> interleaved, std::span<const int> order) {
    const int stride = channels();
    const Samples first = length();
    const Samples count = std::ssize(interleaved) / stride;
    resize(first + count);
    for (int c = 0; c < stride; ++c) {
        const float* in = interleaved.data() + (order.empty() ? c : order[c]);
        float* out = channels_[c].data() + first;
        Samples invalid = 0;
        for (Samples n = 0; n < count; ++n) {
            const float x = in[n * stride];
            const bool valid = isValidSample(x);
            out[n] = valid ? x : 0;
            invalid += valid ? 0 : 1;
        }
        cleaned_ += invalid;
    }
}

void Collector::resize(Samples length) {
    checkAudioSize(rate_, channels(), length);
    for (std::vector<float>& samples : channels_) {
        samples.resize(length);
    }
}

Audio Collector::finish() && {
    return Audio(rate_, std::move(channels_));
}

} // namespace unbraid
