#include "core/dsp/resample.h"

#include "core/base/error.h"
#include "core/math/parallel.h"

#include <soxr.h>

namespace unbraid {

Audio resample(const Audio& audio, int rate) {
    if (audio.rate() == rate) {
        return audio;
    }
    Audio out(rate, audio.channels(), (audio.length() * rate + audio.rate() / 2) / audio.rate());
    parallelFor(out.length() > 0 ? audio.channels() : 0, [&](Index c) {
        // In blocks, since soxr copies all that it is given. Silence after the end pushes out what it holds back.
        constexpr Samples kBlock = 1 << 14;
        Resampler resampler(audio.rate(), rate, 1);
        const std::span<const float> in = audio.channel(c);
        for (Samples read = 0, written = 0; written < out.length();) {
            std::vector<float> block(kBlock);
            const Samples taken = std::min(kBlock, audio.length() - read);
            std::copy_n(in.begin() + read, taken, block.begin());
            block = resampler.process(std::move(block));
            const Samples given = std::min<Samples>(std::ssize(block), out.length() - written);
            std::copy_n(block.begin(), given, out.channel(c).begin() + written);
            read += taken;
            written += given;
        }
    });
    return out;
}

Resampler::Resampler(int fromRate, int toRate, int channels)
    : ratio_(static_cast<double>(toRate) / fromRate), channels_(channels), handle_(nullptr, soxr_delete) {
    soxr_error_t failure = nullptr;
    if (fromRate != toRate) {
        handle_.reset(soxr_create(fromRate, toRate, channels, &failure, nullptr, nullptr, nullptr));
    }
    if (failure) {
        throw Error(failure);
    }
}

std::vector<float> Resampler::process(std::vector<float> interleaved) {
    if (!handle_) {
        return interleaved;
    }
    const std::size_t frames = interleaved.size() / channels_;
    const auto room = static_cast<std::size_t>(frames * ratio_ + soxr_delay(handle_.get())) + 1;
    std::vector<float> out(room * channels_);
    std::size_t made = 0;
    if (const char* failure =
            soxr_process(handle_.get(), interleaved.data(), frames, nullptr, out.data(), room, &made)) {
        throw Error(failure);
    }
    out.resize(made * channels_);
    return out;
}

} // namespace unbraid
