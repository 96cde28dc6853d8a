"""Edits a rendered song as a producer would: loops, pasted bars, late entries and echoes."""
import numpy as np
from scipy import signal

import staging
from audio import RATE, Array, Random, gain, log_uniform, pick, wander
from music import effects
from music.part import LENGTH, Part

FADE = 256  # samples at a cut
ECHOING = {"bass": 0.02, "drums": 0.02, "band": 0.02}  # the chance, which is 0.2 for other parts


def pasted(rng: Random, sound: Array, bar: float, start: int) -> Array:
    """Some of its beats or bars are copies of a few others, in turn or at random."""
    size = bar / pick(rng, (0.5, 1, 1, 1, 2, 4, 8))
    count = int((LENGTH - start - 2 * FADE) / size)
    pool = max(pick(rng, (1, 1, 2, 2, 3, 4)), int(pick(rng, (0, 1, 1)) * bar / size))
    if pool > count:
        return sound
    first, shuffled, skipping = int(rng.integers(count - pool + 1)), rng.random() < 0.3, pick(rng, (0, 0, 0.2))
    begin, end = (0, count + 1) if rng.random() < 0.5 else sorted(rng.integers(-2, count + 4, 2).clip(0, count + 1))
    result = sound.copy()
    for n in range(begin, end):
        if rng.random() >= skipping:
            taken = first + (rng.integers(pool) if shuffled else (n - first) % pool)
            at, source = round(start + n * size), round(start + taken * size)
            under = result[:, at:at + int(size) + FADE]
            ramp = np.arange(under.shape[1], dtype=np.float32) / FADE
            under += np.minimum(np.minimum(ramp, ramp[::-1]), 1) * (sound[:, source:source + len(ramp)] - under)
    return result


def shaken(rng: Random, sound: Array, seconds: float) -> Array:
    """Its notes stay, and its waveform drifts by so much."""
    time = np.arange(LENGTH)
    drift = np.interp(time, time[::64], wander(rng, LENGTH // 64, log_uniform(rng, 0.1, 0.5) * RATE / 64))
    return np.stack([np.interp(time + drift * seconds * RATE, time, channel) for channel in sound]).astype(np.float32)


def repeated(rng: Random, sound: Array, bar: float, start: int) -> Array:
    """Pasted; or else played again, nearly the same, or doubled by a take that is."""
    sound, kind = pasted(rng, sound, bar, start), rng.random()
    if kind < 0.4:
        return shaken(rng, sound, log_uniform(rng, 1e-3, 6e-3) if kind < 0.25 else log_uniform(rng, 1e-5, 3e-4))
    return sound + log_uniform(rng, 0.15, 1.5) * shaken(rng, sound, 3e-3) if kind < 0.65 else sound


def delayed(rng: Random, sound: Array) -> Array:
    """Through a delay, which may dull its echoes and throw them from side to side."""
    delay, feedback, order = int(log_uniform(rng, 0.1, 0.75) * RATE), rng.uniform(0, 0.6), pick(rng, (1, 1, -1))
    dulling = signal.butter(1, log_uniform(rng, 1500, 15000), fs=RATE) if rng.random() < 0.6 else ([1], [1])
    echo = sound if rng.random() < 0.5 else sound.mean(axis=0) * np.array([[1], [pick(rng, (0, 1))]])
    echo, result = log_uniform(rng, 0.15, 0.6) * echo, sound.copy()
    for lag in delay * np.arange(1, 5):
        echo = signal.lfilter(*dulling, echo)
        result[:, lag:] += echo[:, :-lag]
        echo = feedback * echo[::order]
    return result


def produced(rng: Random, song: list[Part], strangers: list[Part]) -> list[Part]:
    """The parts as they sound in a mix whose mean power is 1."""
    bar, start = log_uniform(rng, 1.3, 6.5) * RATE, int(rng.integers(20000))
    looping, mono = pick(rng, (0, 0.3, 0.5, 0.7, 1)), rng.random() < 0.25
    tilt = rng.normal(0.4, 1.3) * np.log2(effects.HERTZ.clip(50, 12000) / 500)
    parts, sounds = staging.line_up(rng, song, strangers), []
    for part in parts:
        sound = part.sound.astype(np.float32) * np.float32(gain(part.decibels) / part.sound.std())
        if rng.random() < looping * (0.3 if part.family == "vocals" else 1):
            sound = repeated(rng, sound, bar, start)
        if rng.random() < ECHOING.get(part.family, 0.2):
            sound = delayed(rng, sound)
        if rng.random() < 0.25:
            entry = start + bar * rng.integers(1, max(2, int(LENGTH / bar)))
            sound = sound * np.clip(pick(rng, (1, 1, -1)) * (np.arange(LENGTH) - entry) / FADE, 0, 1)
        sounds.append(np.stack([effects.equalised(sound.mean(axis=0) if mono else side, tilt) for side in sound]))
    pumping = gain(pick(rng, (0, 0.3, 1)) * wander(rng, LENGTH // 64, log_uniform(rng, 0.05, 1) * RATE / 64))
    level = (pumping.repeat(64) / np.std(sum(sounds))).astype(np.float32)
    return [Part(part.family, sound * level, None, 0, part.wanted) for part, sound in zip(parts, sounds)]
