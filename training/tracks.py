"""Spoils a true pitch track in the ways that a track taken from a sung guide is spoilt."""
import numpy as np
from scipy import ndimage

from audio import Array, Random, pick, wander


def roughened(rng: Random, pitch: Array) -> Array:
    voiced, frames = pitch > 0, len(pitch)
    if not voiced.any():
        return pitch
    nearest = ndimage.distance_transform_edt(~voiced, return_distances=False, return_indices=True)[0]
    keys = 12 * np.log2(pitch[nearest].astype(np.float64))
    sloppiness = pick(rng, (0.15, 0.3, 0.5, 1, 1, 1.6))
    keys = ndimage.median_filter(keys, pick(rng, (1, 3, 5) if sloppiness < 1 else (3, 9, 13)), mode="nearest")
    keys += sloppiness * (0.2 * wander(rng, frames, 12) + 0.1 * wander(rng, frames, 2))
    for _ in range(rng.poisson(frames / 70 * min(sloppiness + 0.2, 1))):
        first = int(rng.integers(frames))
        span, slip = slice(first, first + int(rng.integers(2, 16))), rng.random()
        if slip < 0.5:
            keys[span] += pick(rng, (-12, -5, -3, -2, -2, -1, -1, 1, 1, 2, 2, 4, 7, 12))
        else:
            voiced[span] = slip < 0.8
    if rng.random() < 0.04:
        keys += pick(rng, (-12, 12))
    if rng.random() < 0.3:
        voiced = ndimage.binary_dilation(voiced, iterations=int(rng.integers(1, 4)))
    time = np.arange(frames)
    late, edges = sloppiness * 1.3 * wander(rng, frames, 20), 1.2 * wander(rng, frames, 10)
    heard, sung = (np.clip(np.round(time + shift), 0, frames - 1).astype(int) for shift in (late, late + edges))
    return 2 ** (keys[heard] / 12) * voiced[sung]
