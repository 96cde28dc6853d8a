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

} // namespace unbraid
