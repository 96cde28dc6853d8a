"""Keeps Answer's stems that play one line, and trains Refine on them."""
from collections import deque
from typing import NamedTuple

import numpy as np
import torch
from scipy import ndimage
from torch import Tensor

from audio import Array, Random, hertz
from features import EDGES, LOW_BINS, PITCH_KEYS, PITCHES, STEPS
from partials import LOW_HOP, LOW_RATE, STEP, power_of, signal_of
from refine import Line, Lines, Refine
from scenes import Scene, Stem

BAND_OF_BIN = np.searchsorted(EDGES, np.arange(LOW_BINS), "right") - 1
FRAMES, KEPT, BATCH = 96, 2000, 4
BASSES_KEPT = 0.4  # every song has one, and their repeats mend them better
LEAST_LIKELY, LEAST_SUNG, MOST_ON_LINE = 0.15, 0.3, 0.72


class Drill(NamedTuple):
    part: Array
    mix: Array
    true: Array
    line: Line


def line_of(notes: Array) -> Array | None:
    """Turns a sample for each half of the frames, or 0, if the notes are one line. See core/learned/melody.h."""
    top = ndimage.median_filter(notes.argmax(axis=1), 3)
    weights = notes**2 * (abs(np.arange(PITCHES) - top[:, None]) <= STEPS)
    sung = weights.max(axis=1) > LEAST_LIKELY**2
    if sung.mean() < LEAST_SUNG or weights.sum() < MOST_ON_LINE * np.sum(notes**2):
        return None
    return hertz(weights @ PITCH_KEYS / (weights.sum(axis=1) + 1e-20)) / LOW_RATE * sung


def drill_of(scene: Scene, wanted: list[Stem], frames: slice, shares: Array, notes: Array) -> Drill | None:
    """From an answer in those frames. The rim, whose samples the frames do not wholly cover, is left out."""
    if (line := line_of(notes)) is None:
        return None
    mix = scene.low[:, frames]
    spectra = [(mix * shares[:, BAND_OF_BIN].transpose(2, 0, 1)).mean(axis=0), mix.mean(axis=0),
               sum(stem.low[frames] for stem in wanted)]
    level = np.sqrt(power_of(scene.low[:, ::8].mean(axis=0)).mean() / (1.5 * LOW_HOP)) + 1e-20
    signals = signal_of(np.stack(spectra) / level)[:, LOW_HOP // 2:-LOW_HOP]
    part, song, true = signals[:, :signals.shape[1] // STEP * STEP]
    return Drill(part, song, true, Line.of(line, 2 * LOW_HOP, part, song))


def refined(refine: Refine, drills: list[Drill], gains: Array) -> tuple[Tensor, Tensor]:
    """The squared errors of the drills at those gains: before, and after each round."""
    parts, mixes, true = (np.stack([drill[n] for drill in drills]) * gains for n in range(3))
    results = refine(Lines(parts, mixes, [drill.line for drill in drills]))
    errors = (torch.stack([torch.from_numpy(parts), *results]) - torch.from_numpy(true)).square().mean(-1)
    return errors[0], errors[1:]


class Drills:
    def __init__(self) -> None:
        self.kept: deque[Drill] = deque(maxlen=KEPT)

    def add(self, rng: Random, scene: Scene, wanted: list[Stem], frames: slice, shares: Array, notes: Array) -> None:
        if not wanted or (wanted[0].name == "bass" and rng.random() > BASSES_KEPT):
            return
        for first in range(0, len(shares), FRAMES):
            drill = drill_of(scene, wanted, slice(frames.start + first, frames.start + first + FRAMES),
                             shares[first:first + FRAMES], notes[first // 2:(first + FRAMES) // 2])
            self.kept.extend([drill] if drill else [])

    def loss(self, rng: Random, refine: Refine) -> tuple[Tensor, float]:
        """And the decibels that it gains. The earlier rounds count a little, as no gradient passes a description."""
        gains = rng.lognormal(0, 0.3, (BATCH, 1)).astype(np.float32)
        before, after = refined(refine, [self.kept[n] for n in rng.integers(len(self.kept), size=BATCH)], gains)
        left = (after / (before + 0.01)).mean(1)
        return left[-1] + 0.15 * left[:-1].sum(), 10 * torch.log10(before / after[-1]).mean().item()
