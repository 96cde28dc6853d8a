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
        const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_HQ, 0);
        if (const char* failure =
                soxr_oneshot(audio.rate(), rate, 1, audio.channel(c).data(), audio.length(), nullptr,
                             out.channel(c).data(), out.length(), nullptr, nullptr, &quality, nullptr)) {
            throw Error(failure);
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
