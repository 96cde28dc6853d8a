#include "core/dsp/stretch.h"

#include <algorithm>
#include <rubberband/RubberBandStretcher.h>

namespace unbraid {
namespace {

using RubberBand::RubberBandStretcher;

constexpr Samples kStretchBlock = 1024;

} // namespace

Stretcher::Stretcher(Pace pace, int rate, int channels, Quality quality) : pace_(pace) {
    if (pace.plain()) {
        return;
    }
    // Only the real-time mode needs no look at the whole sound first. Without high consistency, a sound that is
    // shifted up would come 20 ms early.
    const int options = RubberBandStretcher::OptionProcessRealTime | RubberBandStretcher::OptionThreadingNever |
                        RubberBandStretcher::OptionChannelsTogether | RubberBandStretcher::OptionPitchHighConsistency |
                        RubberBandStretcher::OptionEngineFiner |
                        (quality == Quality::Quick ? RubberBandStretcher::OptionWindowShort : 0);
    engine_ =
        std::make_shared<RubberBandStretcher>(rate, channels, options, 1 / pace.speed, std::exp2(pace.semitones / 12));
    engine_->setMaxProcessSize(kStretchBlock);
    toDrop_ = static_cast<Samples>(engine_->getStartDelay());
    std::vector<Channel> out(channels);
    feed(Audio(rate, channels, static_cast<Samples>(engine_->getPreferredStartPad())), out);
    toDrop_ -= std::ssize(out.front());
}

Audio Stretcher::process(Audio audio) {
    if (!engine_) {
        return audio;
    }
    std::vector<Channel> out(audio.channels());
    feed(audio, out);
    const Audio made(audio.rate(), std::move(out));
    const Samples dropped = std::min(toDrop_, made.length());
    toDrop_ -= dropped;
    taken_ += audio.length();
    given_ += made.length() - dropped;
    return made.slice({dropped, made.length()});
}

Audio Stretcher::finish(const Audio& last) {
    if (!engine_) {
        return last;
    }
    const Samples before = given_;
    const Samples end = pace_.lengthOf(taken_ + last.length());
    Audio rest(last.rate(), last.channels(), std::max<Samples>(end - before, 0));
    rest.add(process(last));
    while (given_ < end) {
        const Samples at = given_ - before;
        rest.add(process(Audio(last.rate(), last.channels(), kStretchBlock)), 1, at);
    }
    return rest;
}

void Stretcher::feed(const Audio& audio, std::vector<Channel>& out) {
    std::vector<const float*> from(out.size());
    std::vector<float*> to(out.size());
    for (Samples first = 0; first < audio.length(); first += kStretchBlock) {
        for (int c = 0; c < audio.channels(); ++c) {
            from[c] = &audio.channel(c)[first];
        }
        engine_->process(from.data(), std::min(kStretchBlock, audio.length() - first), false);
        const std::size_t ready = std::max(engine_->available(), 0);
        for (int c = 0; c < audio.channels(); ++c) {
            out[c].resize(out[c].size() + ready);
            to[c] = std::span(out[c]).last(ready).data();
        }
        engine_->retrieve(to.data(), ready);
    }
}

} // namespace unbraid
