#include "core/device/feed.h"

#include <cmath>
#include <string_view>

namespace unbraid {
namespace {

constexpr Samples kNoOrigin = -1;
constexpr double kStepSeconds = 0.25;
constexpr int kAheadSeconds = 2;
constexpr double kSeamSeconds = 0.005;

/// Mono goes to both sides. Surround folds down as in ITU-R BS.775: all but the front pair at -3 dB, and no LFE.
Audio foldedTo(const Audio& audio, int outputs) {
    // By channel count, the side of each channel in WAV's order.
    static constexpr std::string_view kSides[] = {"",      "C",      "LR",      "LRC",     "LRLR",
                                                  "LRCLR", "LRC-LR", "LRC-CLR", "LRC-LRLR"};
    Audio out(audio.rate(), outputs, audio.length());
    for (int c = 0; c < audio.channels(); ++c) {
        const char side = kSides[audio.channels()][c];
        const float gain = (c < 2 ? 1 : std::sqrt(0.5F)) * (outputs == 1 ? 0.5F : 1);
        const std::span<const float> in = audio.channel(c);
        for (int speaker = 0; speaker < 2; ++speaker) {
            const std::span<float> sum = out.channel(speaker % outputs);
            for (Samples n = 0; (side == 'C' || side == "LR"[speaker]) && n < std::ssize(in); ++n) {
                sum[n] += gain * in[n];
            }
        }
    }
    return out;
}

std::vector<float> interleaved(const Audio& audio) {
    std::vector<float> out(audio.length() * audio.channels());
    for (int c = 0; c < audio.channels(); ++c) {
        for (Samples n = 0; const float sample : audio.channel(c)) {
            out[n++ * audio.channels() + c] = sample;
        }
    }
    return out;
}

/// Turns the last samples of `audio` into those of `other`, which has no more than that.
void fadeEndInto(Audio& audio, const Audio& other) {
    for (int c = 0; c < audio.channels(); ++c) {
        const std::span<float> end = audio.channel(c).last(other.length());
        for (Samples n = 0; n < other.length(); ++n) {
            end[n] = std::lerp(end[n], other.channel(c)[n], (n + 1.0F) / other.length());
        }
    }
}

} // namespace

Feed::Feed(SoundCue cue, StreamFormat format, std::optional<Samples> origin)
    : cue_(std::move(cue)), format_(format), continues_(origin.has_value()), origin_(origin.value_or(kNoOrigin)),
      stretcher_(cue_.pace, cue_.rate, format.channels), resampler_(cue_.rate, format.rate, format.channels),
      ring_((kAheadSeconds + 1) * format.rate * format.channels) {}

std::optional<Samples> Feed::origin() const {
    const Samples origin = origin_;
    return origin == kNoOrigin ? std::nullopt : std::optional(origin);
}

Samples Feed::positionAt(Samples frame) const {
    const Samples frames = frame - origin().value_or(frame);
    const Samples elapsed = std::llround(static_cast<double>(frames) * cue_.pace.speed * cue_.rate / format_.rate);
    return cue_.positionAfter(continues_ ? elapsed : std::max<Samples>(elapsed, 0));
}

double Feed::secondsAhead(Samples frame) const {
    const Samples ready = ring_.written() / format_.channels;
    return static_cast<double>(origin().value_or(frame) + ready - frame) / format_.rate;
}

bool Feed::fill() {
    if (ring_.size() >= kAheadSeconds * format_.rate * format_.channels) {
        return false;
    }
    ring_.write(resampler_.process(interleaved(stretcher_.process(foldedTo(renderNext(), format_.channels)))));
    return true;
}

Audio Feed::renderNext() {
    const Samples first = cue_.positionAfter(rendered_);
    const Samples end = cue_.loops() ? cue_.loop->end : cue_.range.end;
    const Samples step = std::llround(kStepSeconds * cue_.pace.speed * cue_.rate);
    if (first >= end) {
        return Audio(cue_.rate, 1, step);
    }
    const Samples seam = std::min<Samples>(std::llround(kSeamSeconds * cue_.rate), end - first);
    const bool last = end - first <= step + seam;
    Audio audio = cue_.source({first, last ? end : first + step});
    if (last) { // Leads into what follows, so that the jump does not click and the loop's first attack stays whole.
        fadeEndInto(audio, cue_.loops() ? cue_.source({cue_.loop->begin - seam, cue_.loop->begin})
                                        : Audio(cue_.rate, audio.channels(), seam));
    }
    rendered_ += audio.length();
    return audio;
}

bool Feed::pull(std::span<float> out, Samples frame) {
    if (origin_ == kNoOrigin) {
        origin_ = frame;
    }
    const Samples due = (frame - origin_) * format_.channels;
    ring_.skip(due - ring_.taken());
    const Samples got = ring_.taken() == due ? ring_.read(out) : 0;
    std::fill(out.begin() + got, out.end(), 0.0F);
    return got == std::ssize(out);
}

} // namespace unbraid
