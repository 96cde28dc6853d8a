"""Constants and small helpers that all the training scripts share."""
from pathlib import Path
from typing import Any, Sequence, TypeAlias, TypeVar

import numba
import numpy as np
import soundfile
from numpy.typing import NDArray
from scipy import signal

RATE = 44100
WINDOW = 4096
HOP = 1024

Array: TypeAlias = NDArray[Any]
Random: TypeAlias = np.random.Generator
Item = TypeVar("Item")


def pick(rng: Random, items: Sequence[Item]) -> Item:
    return items[int(rng.integers(len(items)))]


def random_seed(rng: Random) -> int:
    return int(rng.integers(1 << 30))


def log_uniform(rng: Random, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def gain(decibels: Any) -> Any:
    return 10 ** (decibels / 20)


def hertz(key: Any) -> Any:
    return 440 * 2 ** ((key - 69) / 12)


def normalised(sound: Array) -> Array:
    """The sound with an RMS of 1; silence stays silent."""
    return (sound / (np.sqrt(np.mean(sound**2)) + 1e-9)).astype(np.float32)


def wander(rng: Random, length: int, period: float) -> Array:
    """Smooth noise of about unit size that changes once in `period` steps."""
    knots = rng.standard_normal(int(length / period) + 3)
    place = np.arange(length) / period + rng.random()
    index = place.astype(int)
    blend = place - index
    return knots[index] + (knots[index + 1] - knots[index]) * blend * blend * (3 - 2 * blend)


def add_at(track: Array, sound: Array, start: int) -> None:
    """Adds the part of `sound` that falls inside `track`."""
    first, last = max(start, 0), min(start + len(sound), len(track))
    if first < last:
        track[first:last] += sound[first - start:last - start]


def read_mono(path: Path) -> Array:
    sound, rate = soundfile.read(path, dtype="float32", always_2d=True)
    mono = sound.mean(axis=1)
    return mono if rate == RATE else signal.resample_poly(mono, RATE, rate).astype(np.float32)


@numba.njit(fastmath=True, cache=True)
def resampled(sound: Array, speed: float, length: int) -> Array:
    """Channels by `length` samples, played at another speed through a cubic. Past the end is silence."""
    result = np.zeros((len(sound), length), np.float32)
    for channel in range(len(sound)):
        for n in range(min(length, int((sound.shape[1] - 4) / speed))):
            at = int(n * speed)
            x = np.float32(n * speed - at)
            a, b, c, d = sound[channel, at], sound[channel, at + 1], sound[channel, at + 2], sound[channel, at + 3]
            result[channel, n] = b + x / 2 * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)))
    return result
