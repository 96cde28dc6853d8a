"""Steady tones that are no music, such as feedback or a machine's whine."""
import numpy as np

from audio import RATE, Random, gain, log_uniform, pick
from music.part import LENGTH, Part

LEVEL = 1000  # the root mean square of a part's sound


def whine(rng: Random) -> Part:
    turns = 2 * np.pi * np.arange(LENGTH) / RATE
    count = pick(rng, (1, 1, 2, 3))
    sound = np.sum([gain(rng.normal(0, 3)) * np.sin(log_uniform(rng, 130, 7000) * turns) for _ in range(count)], axis=0)
    return Part("whine", np.tile(LEVEL / sound.std() * sound, (2, 1)).astype(np.float32), None, rng.uniform(-9, 0), 2)
