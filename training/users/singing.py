"""Notes as people give them: hummed, traced, played or written. All return frames by voices of keys, 0 in rests."""
import numpy as np
from scipy import ndimage

from audio import Array, Random, pick, wander

SHORTEST_PAUSE = 64  # frames


def one_voice(rng: Random, keys: Array) -> Array:
    """Of a chord, people mostly follow the top."""
    count = np.count_nonzero(keys, axis=1)
    return keys[np.arange(len(keys)), np.minimum(pick(rng, (0, 0, 0, 0, 1, 2, 5)), count - 1).clip(0)]


def held(line: Array) -> Array:
    """The line with its rests filled by the nearest note."""
    return line[ndimage.distance_transform_edt(line <= 0, return_distances=False, return_indices=True)[0]]


def warped(rng: Random, frames: int, error: float) -> Array:
    """The frame that is heard in each frame, off by about `error` frames."""
    shift = error * (wander(rng, frames, 20) + 0.6 * rng.standard_normal())
    return np.clip(np.round(np.arange(frames) + shift), 0, frames - 1).astype(int)


def hummed(rng: Random, keys: Array) -> Array:
    """What is left of a hum's faults once it is laid on the song."""
    line, frames = one_voice(rng, keys), len(keys)
    voiced, sloppiness = line > 0, pick(rng, (0.3, 0.6, 1, 1, 1, 1.5, 2.2))
    line = ndimage.median_filter(held(line), pick(rng, (1, 5, 7) if sloppiness < 1 else (5, 9, 13, 21)), mode="nearest")
    line = ndimage.gaussian_filter1d(line, rng.uniform(0.3, 1.3))
    line += sloppiness * (0.22 * wander(rng, frames, 14) + 0.06 * wander(rng, frames, 2) + rng.normal(-0.04, 0.12))
    line += pick(rng, (0, 0.1, 0.25)) * np.sin(rng.uniform(0.65, 0.95) * np.arange(frames))
    for _ in range(rng.poisson(frames / 110 * sloppiness)):
        first = int(rng.integers(frames))
        span, slip = slice(first, first + int(rng.integers(2, 16))), rng.random()
        if slip < 0.5:
            line[span] += pick(rng, (-12, -5, -3, -2, -2, -1, -1, 1, 1, 2, 2, 4, 7, 12))
        else:
            voiced[span] = slip < 0.65
    if rng.random() < (0.25 if has_chords(keys) else 0.05):  # a chord's overtones suit other octaves too
        line += pick(rng, (-12, 12))
    if rng.random() < 0.5:
        voiced = ndimage.binary_closing(voiced, iterations=int(rng.integers(1, 6)))
    elif rng.random() < 0.3:  # each note is cut short
        voiced &= ~ndimage.binary_dilation(np.abs(np.roll(line, -3) - np.roll(line, -2)) > 0.4)
    heard = warped(rng, frames, 1.3 * sloppiness)
    return (line[heard] * voiced[heard][warped(rng, frames, 1)])[:, None]


def droned(rng: Random, keys: Array) -> Array:
    """Chords as people hum them: a note for each, in any octave, and often none of the chord's."""
    line = one_voice(rng, keys)
    chords = np.cumsum(np.abs(np.diff(ndimage.median_filter(held(line), 9), prepend=0)) > 0.7)
    misses = rng.normal(0, rng.uniform(0, 2.5), chords[-1] + 1)[chords] + 0.4 * wander(rng, len(keys), 60)
    return hummed(rng, ((line + misses + pick(rng, (-12, -12, -7, -5, 0, 0, 0, 5, 12))) * (line > 0))[:, None])


def abridged(rng: Random, line: Array) -> Array:
    """The singer has left out a phrase or two."""
    line = line.copy()
    for _ in range(int(rng.integers(1, 3))):
        first = int(rng.integers(-40, len(line) - 60))
        line[max(first, 0):first + int(rng.integers(70, 240))] = 0
    return line


def pauses(line: Array) -> Array:
    """Which frames lie in a long silence. See core/hints/kinds/guide.cpp."""
    return np.asarray(ndimage.binary_opening(line <= 0, np.ones(SHORTEST_PAUSE, bool)))


def has_chords(keys: Array) -> bool:
    return bool(np.count_nonzero(keys) > 2 * np.count_nonzero(keys[:, 0]))


def traced(rng: Random, keys: Array) -> Array:
    """A shaky hand, with straight lines between its points. It skips the shortest notes."""
    line, frames = one_voice(rng, keys), len(keys)
    voiced = ndimage.binary_closing(line > 0, iterations=int(rng.integers(1, 6)))
    voiced = ndimage.binary_opening(voiced, iterations=int(rng.integers(1, 5)))
    points = np.arange(0, frames, int(rng.integers(2, 9)))
    shake = rng.uniform(0.1, 0.6) * (wander(rng, len(points), rng.uniform(1, 5)) + 0.3 * rng.standard_normal())
    slips = rng.normal(0, 5, len(points)) * (rng.random(len(points)) < pick(rng, (0, 0.02, 0.05)))
    heard = warped(rng, frames, rng.uniform(0.3, 1.5))
    return (np.interp(np.arange(frames), points, held(line)[points] + shake + slips) * voiced)[heard, None]


def written(rng: Random, keys: Array) -> Array:
    """A score, or a guide played on a guitar or a piano: every voice, in tune, and roughly in time."""
    sounding = keys[keys > 0]
    tuning = np.angle(np.exp(2j * np.pi * sounding).sum()) / (2 * np.pi)
    smooth = ndimage.median_filter(keys, (pick(rng, (1, 7, 11)), 1), mode="nearest")
    notes = (np.round(smooth - tuning) + tuning + rng.normal(0, 0.1)) * (smooth > 0)
    notes[:, 1:] *= rng.random(notes.shape[1] - 1) < pick(rng, (1, 1, 0.7))
    return notes[warped(rng, len(keys), rng.uniform(0.3, 3))]


def clicked(rng: Random, keys: Array) -> Array:
    """A few whole notes, as the wand picks them."""
    line = one_voice(rng, keys)
    notes = np.cumsum(np.abs(np.diff(ndimage.median_filter(line, 5), prepend=0)) > 0.7)
    chosen = rng.choice(notes[line > 0], int(rng.integers(1, 7)))
    return (line * np.isin(notes, chosen))[:, None]


def tapped(rng: Random, power: Array) -> Array:
    """The loudness, from 0 to 1, of a guide without pitch, given the part's power in each frame."""
    loudness = np.sqrt(power)
    if rng.random() < 0.6:  # only the attacks
        loudness = ndimage.gaussian_filter1d(np.maximum(loudness - np.roll(loudness, 2), 0), rng.uniform(0.7, 2))
    loudness = loudness[warped(rng, len(power), rng.uniform(0.5, 2))] * np.exp(0.4 * wander(rng, len(power), 8))
    return np.minimum(loudness / (np.quantile(loudness, 0.95) + 1e-9), 1) ** rng.uniform(0.7, 1.6)
