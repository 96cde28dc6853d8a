"""Studio effects with random settings."""
import numpy as np
from scipy import fft, ndimage, signal

from audio import RATE, Array, Random, gain, log_uniform, normalised, pick, wander

OCTAVES = np.linspace(np.log2(20), np.log2(RATE / 2), 400)
HERTZ = 2**OCTAVES


def ripple(rng: Random, decibels: float, octaves: float) -> Array:
    """A random curve in dB over HERTZ, with bumps about `octaves` wide."""
    return decibels * wander(rng, len(HERTZ), octaves / (OCTAVES[1] - OCTAVES[0]))


def low_pass(corner: float, order: float) -> Array:
    return -10 * np.log10(1 + (HERTZ / corner) ** (2 * order))


def high_pass(corner: float, order: float) -> Array:
    return -10 * np.log10(1 + (corner / HERTZ) ** (2 * order))


def bell(centre: float, octaves: float, decibels: float) -> Array:
    return decibels * np.exp(-0.5 * ((OCTAVES - np.log2(centre)) / octaves) ** 2)


def minimum_phase(log_magnitude: Array) -> Array:
    """The causal spectra with the given natural-log magnitudes along the last axis."""
    cepstrum = fft.irfft(log_magnitude.astype(np.float32))
    half = cepstrum.shape[-1] // 2
    cepstrum[..., 1:half] *= 2
    cepstrum[..., half + 1:] = 0
    return np.exp(fft.rfft(cepstrum))


def convolved(sound: Array, response: Array) -> Array:
    return signal.oaconvolve(sound.astype(np.float32), response.astype(np.float32))[:len(sound)]


def equalised(sound: Array, curve: Array) -> Array:
    decibels = np.interp(fft.rfftfreq(4096, 1 / RATE), HERTZ, np.maximum(curve, curve.max() - 80))
    return convolved(sound, fft.irfft(minimum_phase(decibels * np.log(10) / 20)))


def saturated(rng: Random, sound: Array, drive: float) -> Array:
    bias = np.float32(rng.uniform(0, 0.4))
    return np.tanh(normalised(sound) * np.float32(drive) + bias) - np.tanh(bias)


def compressed(rng: Random, sound: Array) -> Array:
    block = 64
    sound = normalised(sound)
    peaks = np.abs(sound[:len(sound) // block * block]).reshape(-1, block).max(axis=1)
    hold = 2 * int(log_uniform(rng, 10, 60)) + 1
    level = ndimage.maximum_filter1d(peaks, hold, origin=hold // 2)
    pole = np.exp(-1 / log_uniform(rng, 2, 20))
    level = signal.lfilter([1 - pole], [1, -pole], level)
    gains = np.maximum(level / log_uniform(rng, 0.4, 2), 1) ** -rng.uniform(0.4, 0.85)
    return sound * np.interp(np.arange(len(sound)), np.arange(len(gains)) * block, gains).astype(np.float32)


def amplified(rng: Random, sound: Array, drive: float) -> Array:
    """A guitar amplifier: tone stack, clipping stage, and a speaker with its many resonances."""
    tone = high_pass(log_uniform(rng, 80, 700), 1) + bell(log_uniform(rng, 700, 3000), 0.8, rng.uniform(0, 10))
    speaker = (high_pass(log_uniform(rng, 70, 160), 2) + low_pass(log_uniform(rng, 3000, 6500), 4)
               + bell(log_uniform(rng, 100, 250), 0.8, rng.uniform(0, 9)) + ripple(rng, 3, 0.8) + ripple(rng, 2.5, 0.1))
    return equalised(saturated(rng, equalised(sound, tone), drive), speaker)


def frayed(rng: Random, sound: Array) -> Array:
    """Shakes the sound in time, so that its high partials blur into noise, as those of strings hit hard do."""
    coarse, noisy_from = np.arange(0, len(sound) + 16, 16), log_uniform(rng, 1200, 7000)
    shaking = wander(rng, len(coarse), log_uniform(rng, 4, 40)) * RATE / (2 * np.pi * noisy_from)
    time = np.arange(len(sound))
    return np.interp(time + np.interp(time, coarse, shaking), time, sound).astype(np.float32)


def chorused(rng: Random, sound: Array) -> Array:
    time = np.arange(len(sound))
    speed = log_uniform(rng, 0.3, 6)
    delay = rng.uniform(0.004, 0.025) + rng.uniform(0.0003, 0.0015) / speed * np.sin(2 * np.pi * speed / RATE * time)
    return sound + rng.uniform(0.4, 1) * np.interp(time - delay * RATE, time, sound).astype(np.float32)


def with_vibrato(rng: Random, sound: Array) -> Array:
    """Channels by samples. As on an electric organ, all notes swing together, as widely as a singer's but evenly."""
    time, speed = np.arange(sound.shape[1]), rng.uniform(4.5, 7.5)
    phase = 2 * np.pi * speed / RATE * time
    delay = (2 ** (log_uniform(rng, 0.15, 0.8) / 12) - 1) / (2 * np.pi * speed) * RATE * np.sin(phase)
    tremolo = 1 + pick(rng, (0, rng.uniform(0, 0.4))) * np.sin(phase + rng.uniform(0, 2 * np.pi))
    return np.stack([tremolo * np.interp(time - delay, time, channel) for channel in sound]).astype(np.float32)


def with_wah(rng: Random, sound: Array) -> Array:
    """A resonance that sweeps like a vowel's, made by fading between three fixed ones."""
    pedal = np.clip(1 + 0.8 * wander(rng, len(sound), rng.uniform(0.1, 0.5) * RATE), 0, 2)
    return np.sum([equalised(sound, bell(centre, 0.4, 16)) * np.maximum(1 - np.abs(pedal - place), 0)
                   for place, centre in enumerate((480, 900, 1700))], axis=0)


def roughened(rng: Random, sound: Array, pitch: Array) -> Array:
    """A rock singer's grit: noise in the level, and a beat at half the pitch, which has a value a sample."""
    amount = np.clip(rng.uniform(-0.1, 0.4) + 0.3 * wander(rng, len(sound) // 256 + 1, 60), 0, 1)
    flutter = np.repeat(wander(rng, len(sound) // 8 + 1, log_uniform(rng, 8, 40)), 8)[:len(sound)]
    beat = rng.uniform(0, 0.7) * np.cos(np.pi / RATE * np.cumsum(pitch, dtype=np.float64))
    return (sound * (1 + np.repeat(amount, 256)[:len(sound)] * (beat + 0.6 * flutter))).astype(np.float32)


def echoed(rng: Random, sound: Array) -> Array:
    delay, feedback, result = int(rng.uniform(0.07, 0.45) * RATE), rng.uniform(0.1, 0.4), sound.copy()
    for repeat in (1, 2, 3):
        result[repeat * delay:] += feedback**repeat * sound[:-repeat * delay]
    return result


def room(rng: Random, seconds: float, wet: float) -> Array:
    """A room's response: early reflections, then a noise tail whose treble dies first; `wet` is its level in dB."""
    time = np.arange(int(min(seconds, 2) * RATE), dtype=np.float32) / RATE
    noise = rng.standard_normal(len(time), dtype=np.float32)
    dark = signal.lfilter(*signal.butter(1, log_uniform(rng, 1200, 6000), fs=RATE), noise)
    tail = dark * gain(-60 * time / seconds) + (noise - dark) * gain(-60 * time / seconds / rng.uniform(0.3, 1))
    tail[rng.integers(0, min(1500, len(tail)), 8)] += rng.normal(0, 5, 8)
    gap = np.zeros(int(log_uniform(rng, 0.002, 0.05) * RATE))
    return np.concatenate([[1], gap, gain(wet) * tail / np.linalg.norm(tail)])


def reverberated(rng: Random, sound: Array, seconds: float, wet: float) -> Array:
    return convolved(sound, room(rng, seconds, wet))
