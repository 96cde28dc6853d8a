// Small synthetic signals, and measures to compare them by.
#pragma once

#include "core/base/audio.h"

#include <cstdint>

namespace unbraid::test {

Audio sine(double hertz, double seconds, int rate = 44100, float amplitude = 0.5F);
Audio noise(double seconds, int rate = 44100, int channels = 1, std::uint64_t seed = 1);

/// Plays MIDI notes (0 is a rest) one after another. Overtone n has the amplitude n^-rolloff.
Audio tune(const std::vector<double>& notes, double noteSeconds, double rolloff = 1, int rate = 22050);

/// Places a mono signal in stereo at constant power: 0 is left and 1 is right.
Audio panned(const Audio& mono, float pan);

/// Adds signals of one rate and channel count. The result is as long as the longest.
Audio sum(const std::vector<Audio>& parts);

double energy(const Audio& audio);

/// How far a steady tone in the middle half of the first channel lies above `hertz`, by its zero crossings.
double centsAbove(const Audio& tone, double hertz);

/// The signal-to-distortion ratio in dB, or minus infinity if the shapes differ.
double sdr(const Audio& truth, const Audio& estimate);

} // namespace unbraid::test
