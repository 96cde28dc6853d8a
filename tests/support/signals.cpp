#include "tests/support/signals.h"

#include "core/base/notes.h"
#include "core/math/random.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

namespace unbraid::test {

constexpr double kTurn = 2 * std::numbers::pi;

Audio sine(double hertz, double seconds, int rate, float amplitude) {
    Audio audio(rate, 1, std::llround(seconds * rate));
    float* out = audio.channel(0).data();
    for (Samples n = 0, length = audio.length(); n < length; ++n) {
        out[n] = amplitude * std::sin(kTurn * hertz * n / rate);
    }
    return audio;
}

Audio noise(double seconds, int rate, int channels, std::uint64_t seed) {
    Audio audio(rate, channels, std::llround(seconds * rate));
    Random random(seed);
    for (int c = 0; c < channels; ++c) {
        std::ranges::generate(audio.channel(c), [&] { return random.uniform(-0.5F, 0.5F); });
    }
    return audio;
}

Audio tune(const std::vector<double>& notes, double noteSeconds, double rolloff, int rate) {
    const Samples each = std::llround(noteSeconds * rate);
    Audio audio(rate, 1, each * std::ssize(notes));
    float* out = audio.channel(0).data();
    for (const double note : notes) {
        const double hertz = hertzOfNote(note);
        for (int overtone = 1; note > 0 && overtone <= 10 && overtone * hertz < 0.45 * rate; ++overtone) {
            const double amplitude = 0.15 * std::pow(overtone, -rolloff);
            for (Samples n = 0; n < each; ++n) {
                const double fade = std::min(1.0, std::min(n, each - n) / (0.02 * rate));
                out[n] += fade * amplitude * std::sin(kTurn * overtone * hertz * n / rate + overtone * note);
            }
        }
        out += each;
    }
    return audio;
}

Audio panned(const Audio& mono, float pan) {
    Audio stereo(mono.rate(), 2, mono.length());
    for (int c = 0; c < 2; ++c) {
        const float gain = std::sqrt(c == 0 ? 1 - pan : pan);
        std::ranges::transform(mono.channel(0), stereo.channel(c).begin(), [&](float x) { return gain * x; });
    }
    return stereo;
}

Audio sum(const std::vector<Audio>& parts) {
    const Samples length = std::ranges::max_element(parts, {}, &Audio::length)->length();
    Audio total(parts.front().rate(), parts.front().channels(), length);
    for (const Audio& part : parts) {
        total.add(part);
    }
    return total;
}

double energy(const Audio& audio) {
    double total = 0;
    for (int c = 0; c < audio.channels(); ++c) {
        for (const double x : audio.channel(c)) {
            total += x * x;
        }
    }
    return total;
}

double centsAbove(const Audio& tone, double hertz) {
    const std::span<const float> samples = tone.channel(0);
    std::vector<double> crossings;
    for (Samples n = tone.length() / 4; n < 3 * tone.length() / 4; ++n) {
        if (samples[n] < 0 && samples[n + 1] >= 0) {
            crossings.push_back(n + static_cast<double>(samples[n]) / (samples[n] - samples[n + 1]));
        }
    }
    return crossings.size() < 2 ? std::numeric_limits<double>::infinity()
                                : 1200 * std::log2((std::ssize(crossings) - 1) * tone.rate() /
                                                   (crossings.back() - crossings.front()) / hertz);
}

double sdr(const Audio& truth, const Audio& estimate) {
    if (truth.length() != estimate.length() || truth.channels() != estimate.channels()) {
        return -std::numeric_limits<double>::infinity();
    }
    Audio error = truth;
    error.add(estimate, -1);
    return 10 * std::log10(energy(truth) / (energy(error) + 1e-300));
}

} // namespace unbraid::test
