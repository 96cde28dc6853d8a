#include "core/media/collector.h"

#include "core/dsp/resample.h"
#include "core/media/limits.h"

#include <functional>
#include <numeric>
#include <ranges>
#include <utility>

namespace unbraid {

Collector::Collector(int rate, int channels, Samples claimed) : rate_(rate), claimed_(claimed) {
    checkAudioSize(rate, channels, claimed);
    channels_.resize(channels);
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
    // A wrong claim must not fill the disk, so one of hours counts only once the file has shown minutes.
    constexpr Samples kTrusted = 1 << 24;
    const Samples padded = claimed_ > 0 ? claimed_ + rate_ : 0; // An encoder's padding would otherwise force a copy.
    const Samples room = length > padded ? 2 * length : length > kTrusted ? padded : std::min(padded, kTrusted);
    for (Channel& samples : channels_) {
        if (std::cmp_greater(length, samples.capacity())) {
            samples.reserve(room);
        }
        samples.resize(length);
    }
}

void Collector::insert(std::span<const Gap> gaps) {
    const Samples before = length();
    resize(std::transform_reduce(gaps.begin(), gaps.end(), before, std::plus(), std::mem_fn(&Gap::length)));
    for (Channel& samples : channels_) {
        auto unmoved = samples.begin() + before;
        auto moved = samples.end();
        for (const Gap& gap : std::views::reverse(gaps)) {
            moved = std::move_backward(samples.begin() + gap.at, unmoved, moved) - gap.length;
            std::fill_n(moved, gap.length, 0.0F);
            unmoved = samples.begin() + gap.at;
        }
    }
}

Audio Collector::finish() && {
    return Audio(rate_, std::move(channels_));
}

double secondsOf(const Pieces& pieces) {
    return std::transform_reduce(pieces.begin(), pieces.end(), 0.0, std::plus(), std::mem_fn(&Collector::seconds));
}

void addPiece(Pieces& pieces, Collector piece) {
    checkAudioSize(piece.rate(), piece.channels(), std::llround((secondsOf(pieces) + piece.seconds()) * piece.rate()));
    pieces.push_back(std::move(piece));
}

Audio joinPieces(Pieces pieces) {
    if (pieces.size() == 1) {
        return std::move(pieces.front()).finish();
    }
    constexpr double kLeastSeconds = 0.2; // A shorter piece is most likely a damaged frame, and has no say.
    const double least = std::min(kLeastSeconds, std::ranges::max_element(pieces, {}, &Collector::seconds)->seconds());
    int rate = 0;
    int channels = 0;
    for (const Collector& piece : pieces) {
        if (piece.seconds() >= least) {
            rate = std::max(rate, piece.rate());
            channels = std::max(channels, piece.channels());
        }
    }
    const Samples room = std::llround(secondsOf(pieces) * rate) + std::ssize(pieces);
    checkAudioSize(rate, channels, room);
    std::vector<Channel> whole(channels);
    for (Collector& piece : pieces) {
        const Audio sound = resample(std::move(piece).finish(), rate);
        for (int c = 0; c < channels; ++c) {
            const int source = sound.channels() == 1 && c == 1 ? 0 : c; // Mono is heard left and right.
            whole[c].reserve(room);
            whole[c].resize(whole[c].size() + sound.length());
            if (source < sound.channels()) {
                std::ranges::copy(sound.channel(source), whole[c].end() - sound.length());
            }
        }
    }
    return {rate, std::move(whole)};
}

} // namespace unbraid
