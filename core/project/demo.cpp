#include "core/project/demo.h"

#include "core/base/notes.h"
#include "core/base/text.h"
#include "core/math/random.h"

#include <algorithm>
#include <array>
#include <numbers>
#include <utility>

namespace unbraid {
namespace {

constexpr int kRate = 44100;
constexpr double kBeat = 0.6;
constexpr int kBars = 6;
constexpr double kTurn = 2 * std::numbers::pi;
constexpr Samples kLength = (4 * kBars + 1) * kBeat * kRate;

struct SungNote {
    double beat;
    double beats;
    int note;
};

constexpr SungNote kTune[] = {{2, 1, 64},    {3, 1, 67},      {4, 1.5, 69},  {5.5, 0.5, 67},  {6, 1.5, 64},
                              {8, 1, 65},    {9, 1, 69},      {10, 1.5, 72}, {11.5, 0.5, 69}, {12, 2, 71},
                              {15, 1, 67},   {16, 1, 69},     {17, 1, 65},   {18, 1, 62},     {19, 1, 67},
                              {20, 0.5, 64}, {20.5, 0.5, 62}, {21, 2.5, 60}};
constexpr std::array<std::array<int, 3>, kBars> kChords = {
    {{48, 52, 55}, {45, 48, 52}, {41, 45, 48}, {43, 47, 50}, {41, 45, 50}, {48, 52, 55}}};

/// Adds `wave(seconds since its start)` at a constant-power pan from 0 to 1.
template <class Wave>
void play(Audio& audio, double beat, double seconds, float pan, Wave wave) {
    Audio mono(kRate, 1, seconds * kRate);
    for (Samples n = 0; n < mono.length(); ++n) {
        const double fade = std::min(1.0, std::min(n, mono.length() - n) / (0.003 * kRate));
        mono.channel(0)[n] = fade * wave(static_cast<double>(n) / kRate);
    }
    Audio placed(kRate, audio.channels(), mono.length());
    for (int c = 0; c < audio.channels(); ++c) {
        const float gain = std::sqrt(c == 0 ? 1 - pan : pan);
        std::ranges::transform(mono.channel(0), placed.channel(c).begin(), [&](float x) { return gain * x; });
    }
    audio.add(placed, 1.0F, static_cast<Samples>(beat * kBeat * kRate));
}

/// Σ amplitudes[n - 1] · sin(n · phase), by the recurrence of Chebyshev's polynomials.
double overtones(double phase, std::span<const double> amplitudes) {
    const double twiceCosine = 2 * std::cos(phase);
    double previous = 0;
    double current = std::sin(phase);
    double sum = 0;
    for (const double amplitude : amplitudes) {
        sum += amplitude * current;
        previous = std::exchange(current, twiceCosine * current - previous);
    }
    return sum;
}

struct Singer {
    int transposition;
    double lateBeats;
    double vibratoHertz;
    bool humming;
};

using Formants = std::array<double, 5>;

/// The overtones of a voice whose throat resonates at `formants`.
std::vector<double> voiced(double hertz, const Formants& formants) {
    std::vector<double> amplitudes;
    for (int n = 1; n * hertz < 7000; ++n) {
        double amplitude = 0.08 / n;
        for (const double formant : formants) {
            const double ratio = n * hertz / formant;
            amplitude /= std::hypot(1 - ratio * ratio, ratio * (90 + 0.04 * formant) / formant);
        }
        amplitudes.push_back(amplitude);
    }
    return amplitudes;
}

/// The mouth opens from a consonant into one vowel, and moves on toward the next.
Formants mouthAt(std::size_t syllable, double seconds, double length) {
    constexpr Formants kClosed = {280, 1200, 2400, 3400, 4400};
    constexpr std::array<Formants, 3> kVowels = {
        {{780, 1250, 2750, 3600, 4600}, {520, 1900, 2650, 3600, 4600}, {520, 900, 2750, 3500, 4500}}};
    Formants formants{};
    for (std::size_t k = 0; k < formants.size(); ++k) {
        const double vowel =
            std::lerp(kVowels[syllable % 3][k], kVowels[(syllable + 1) % 3][k], 0.7 * std::pow(seconds / length, 3));
        formants[k] = std::lerp(vowel, kClosed[k], std::exp(-seconds / 0.05));
    }
    return formants;
}

Audio sing(const Singer& singer, int channels) {
    constexpr int kSteady = 32; // Samples between changes of the mouth.
    Audio audio(kRate, channels, kLength);
    Random random(2);
    for (const SungNote& sung : kTune) {
        const double seconds = sung.beats * kBeat;
        const double sway = random.uniform(0, 6);
        std::vector<double> amplitudes;
        double phase = 0;
        double jitter = 0;
        int sample = 0;
        play(audio, sung.beat + singer.lateBeats, seconds, 0.5F, [&](double t) {
            const double vibrato =
                0.35 * std::min(1.0, 2 * t) * std::sin(kTurn * singer.vibratoHertz * t + 0.5 * std::sin(7 * t + sway));
            const double slides = 1.3 * std::exp(-t / 0.06) + 0.8 * std::exp((t - seconds) / 0.05);
            jitter += 0.002 * (3 * random.uniform(-1, 1) - jitter);
            const double hertz = hertzOfNote(sung.note + singer.transposition + vibrato - slides + jitter +
                                             0.12 * std::sin(5 * t + sway));
            if (sample++ % kSteady == 0) {
                amplitudes = singer.humming ? std::vector{0.3, 0.075, 0.033, 0.019, 0.012, 0.008}
                                            : voiced(hertz, mouthAt(&sung - kTune, t, seconds));
            }
            phase += kTurn * hertz / kRate;
            const double breath = 0.004 * random.uniform(-1, 1);
            return std::min({1.0, t / 0.05, (seconds - t) / 0.08}) * (overtones(phase, amplitudes) + breath);
        });
    }
    return audio;
}

void pluck(Audio& band, double beat, int note, double level, float pan) {
    static constexpr std::array kAmplitudes = {1.0, 0.55, 0.35, 0.2, 0.14, 0.08, 0.06, 0.03};
    const double hertz = hertzOfNote(note);
    play(band, beat, 1.6 * kBeat, pan,
         [&](double t) { return level * std::exp(-3.5 * t) * overtones(kTurn * hertz * t, kAmplitudes); });
}

Audio accompany() {
    Audio band(kRate, 2, kLength);
    Random random(1);
    const auto hiss = [&] { return random.uniform(-1, 1); };
    for (int eighth = 0; eighth < 8 * kBars; ++eighth) {
        const double beat = eighth / 2.0;
        const std::array<int, 3>& chord = kChords[eighth / 8];
        pluck(band, beat, chord[eighth % 3] + 12, 0.09, eighth % 2 == 0 ? 0.2F : 0.8F);
        double last = 0;
        play(band, beat, 0.12, 0.65F, [&](double t) {
            const double next = hiss();
            return 0.04 * std::exp(-55 * t) * (next - std::exchange(last, next));
        });
        if (eighth % 4 == 0) {
            pluck(band, beat, chord[0] - 12, 0.18, 0.5F);
            play(band, beat, 0.3, 0.5F, [](double t) {
                return 0.4 * std::exp(-18 * t) * std::sin(kTurn * (50 * t - 2.5 * std::exp(-35 * t)));
            });
        } else if (eighth % 4 == 2) {
            play(band, beat, 0.25, 0.45F,
                 [&](double t) { return 0.17 * std::exp(-24 * t) * (hiss() + std::sin(kTurn * 190 * t)); });
        }
    }
    return band;
}

} // namespace

Demo synthesizeDemo() {
    return {sing({0, 0, 5.6, false}, 2), accompany(), sing({-12, 0.2, 4.4, true}, 1)};
}

Project demoProject(const QString& voiceName, const QString& restName) {
    Demo demo = synthesizeDemo();
    demo.band.add(demo.voice);
    Project project({Core::tr("Demo"), share(std::move(demo.band))});
    const StemId voice = project.addStem(kSongStem, voiceName, restName);
    Recipe recipe = project.splitOf(kSongStem)->recipe;
    recipe.hints.guides.push_back({voice, Core::tr("Hummed guide"), share(std::move(demo.guide))});
    project.setRecipe(kSongStem, std::move(recipe));
    return project;
}

} // namespace unbraid
