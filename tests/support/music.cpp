#include "tests/support/music.h"

#include "tests/support/signals.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <random>

namespace unbraid::test {

std::vector<double> madeUpTune(double seconds, std::uint64_t seed, int lowest) {
    constexpr std::array kScale{0, 2, 4, 5, 7, 9, 11};
    std::mt19937_64 random(seed);
    std::vector<double> keys;
    const auto count = static_cast<std::size_t>(seconds / kQuaver);
    while (keys.size() < count) {
        const int key = lowest + (kScale.at(random() % kScale.size()) + 120 - lowest) % 12;
        if (keys.empty() || keys.back() != key) {
            const bool rest = random() % 8 == 0;
            keys.insert(keys.end(), 1 + random() % 3, rest ? 0 : key);
        }
    }
    keys.resize(count);
    return keys;
}

std::vector<double> transposed(std::vector<double> keys, double semitones) {
    std::ranges::for_each(keys, [&](double& key) { key += key > 0 ? semitones : 0; });
    return keys;
}

Audio hummed(const std::vector<double>& keys, double semitones) {
    return tune(transposed(keys, semitones - 0.13), kQuaver, 2.5);
}

Audio backing(double seconds, std::uint64_t seed) {
    return sum({scaled(tune(madeUpTune(seconds / 2, seed + 100, 38), 2 * kQuaver, 1.5), 0.7F),
                scaled(tune(madeUpTune(seconds / 2, seed + 200, 51), 2 * kQuaver, 1.2), 0.5F),
                scaled(noise(seconds, 22050, 1, seed), 0.03F)});
}

Audio cadences(double beatSeconds, int metre, int bars, bool minor, double semitones) {
    const double flat = minor ? 1 : 0;
    const std::vector<std::vector<double>> voices = {
        {48, 53, 55, 48}, {64 - flat, 69 - flat, 71, 64 - flat}, {67, 72, 62, 67}};
    std::vector<Audio> parts;
    for (const std::vector<double>& voice : voices) {
        std::vector<double> keys(bars);
        for (int bar = 0; bar < bars; ++bar) {
            keys[bar] = voice[bar % 4] + semitones;
        }
        parts.push_back(scaled(tune(keys, metre * beatSeconds, 2), 0.5F));
    }
    Audio song = sum(parts);
    for (int beat = 0; beat < bars * metre; ++beat) {
        song.add(noise(0.03, song.rate()), 0.7F, std::llround(beat * beatSeconds * song.rate()));
    }
    return song;
}

Audio snare() {
    Audio strokes(22050, 1, 66150);
    for (int beat = 0; beat < 10; ++beat) {
        Audio stroke = noise(0.25, strokes.rate(), 1, beat);
        for (float level = 1; float& sample : stroke.channel(0)) {
            sample *= level *= 0.9988F;
        }
        strokes.add(stroke, 1, strokes.sampleAt(0.3 * beat));
    }
    return strokes;
}

Audio between(const Audio& audio, double begin, double end) {
    return audio.slice({std::llround(begin * audio.rate()), std::llround(end * audio.rate())});
}

Audio joined(const std::vector<Audio>& pieces) {
    Audio all(pieces.front().rate(), pieces.front().channels(), 0);
    for (const Audio& piece : pieces) {
        const Samples end = all.length();
        all = all.slice({0, end + piece.length()});
        all.add(piece, 1, end);
    }
    return all;
}

Audio scaled(const Audio& audio, float gain) {
    Audio result(audio.rate(), audio.channels(), audio.length());
    result.add(audio, gain);
    return result;
}

} // namespace unbraid::test
