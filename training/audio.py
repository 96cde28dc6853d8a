"""Constants and small helpers that all the training scripts share."""
from pathlib import Path
from typing import Any, Sequence, TypeAlias, TypeVar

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
