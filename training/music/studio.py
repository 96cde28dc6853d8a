"""Turns a dry take into a stem: equalizer, compressor, a place in the stereo field, and a room."""
import numpy as np

from audio import RATE, Array, Random, log_uniform, normalised, pick
from music import effects


def panned(sound: Array, pan: float) -> Array:
    """`pan` runs from -1 to 1."""
    return np.sqrt(np.array([[1 - pan], [1 + pan]], np.float32)) * sound


def polished(rng: Random, sound: Array, curve: Array) -> Array:
    sound = effects.equalised(sound, curve + effects.ripple(rng, 3, 1.3) + effects.ripple(rng, 1.5, 0.2))
    return normalised(effects.compressed(rng, sound) if rng.random() < 0.55 else sound)


def placed(rng: Random, sound: Array, spread: float, double: Array | None = None) -> Array:
    """Two channels. `spread` is how far from the centre the part may stand; a `double` stands opposite."""
    pan = spread * pick(rng, (0, rng.uniform(-1, 1), rng.uniform(-1, 1), pick(rng, (-0.95, 0.95))))
    if double is not None:
        pan = rng.uniform(0.3, 1)
        return panned(sound, pan) + panned(double, -pan)
    stereo, widening = panned(sound, pan), rng.random()
    if widening < 0.12 * spread:  # two microphones
        stereo[1] = np.roll(stereo[1], int(log_uniform(rng, 0.0002, 0.015) * RATE))
    elif widening < 0.25 * spread:
        stereo = np.stack([effects.chorused(rng, channel) for channel in stereo])
    return stereo


def in_a_room(rng: Random, stereo: Array, hall_chance: float, dry_chance: float = 0.3) -> Array:
    if rng.random() < dry_chance:
        return normalised(stereo)
    hall = rng.random() < hall_chance
    seconds, wet = (rng.uniform(0.6, 2.4), rng.uniform(-18, -3)) if hall else (rng.uniform(0.1, 0.6),
                                                                               rng.uniform(-24, -2))
    middle = stereo.mean(axis=0)
    return normalised(np.stack([channel - middle + effects.reverberated(rng, middle, seconds, wet)
                                for channel in stereo]))
