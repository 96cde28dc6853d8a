"""Instruments that play what a singer sings, so that only their sound tells them from the voice."""
import numpy as np
from scipy import ndimage

from audio import HOP, RATE, Array, Random, log_uniform, normalised, pick, random_seed
from music import band, harmony, studio
from music.harmony import Note
from music.part import BENDS, FRAMES, Part, keys_of

# General MIDI programs, counted from 0.
DOUBLERS = (0, 4, 16, 18, 21, 25, 27, 40, 48, 56, 65, 66, 71, 73, 81)
SLIDERS = (26, 27, 29, 30, 22, 40, 56, 57, 65, 66, 81)
SHORTEST = 4  # frames of a note
WIDEST_BEND = 3  # semitones


def notes_along(rng: Random, keys: Array, tuning: float) -> list[Note]:
    steps = np.round(ndimage.median_filter(keys, 9) - tuning).astype(int).clip(0, 100)
    edges = [0, *np.flatnonzero(np.diff(steps)) + 1, len(steps)]
    return [Note(first * HOP / RATE, (end - first) * HOP / RATE, int(steps[first]), rng.uniform(0.6, 0.9))
            for first, end in zip(edges, edges[1:]) if end - first >= SHORTEST and steps[first] > 30]


def doubling(rng: Random, sung: Array) -> Part:
    """The tune in unison or an octave off, without the singer's slides."""
    tuning = harmony.tuning_of(sung)
    notes = notes_along(rng, (sung + pick(rng, (0, 0, 0, 12, -12))) * (sung > 0), tuning)
    return band.instrument(rng, pick(rng, DOUBLERS), notes, tuning, -5, True)


def answering(rng: Random, sung: Array) -> Part:
    """The singer's phrases at another time, with every slide and shake, as a lead guitar or a horn plays them."""
    tuning = harmony.tuning_of(sung)
    keys = np.roll((sung + pick(rng, (0, 0, 12, 12, 7))) * (sung > 0), int(rng.integers(60, FRAMES - 60)))
    notes, program = notes_along(rng, keys, tuning), pick(rng, SLIDERS)
    plain = keys_of(notes, np.zeros(BENDS))[:, 0]
    off = np.where((plain > 0) & (keys > 0), keys - plain, tuning).clip(-WIDEST_BEND, WIDEST_BEND)
    bend = np.interp(np.linspace(0, FRAMES, BENDS), np.arange(FRAMES), ndimage.median_filter(off, 3))
    family = band.family_of(program)
    sound = (band.guitar_take(rng, notes, bend, log_uniform(rng, 0.3, 30), random_seed(rng))
             if family == "plucked"
             else band.amplified(rng, normalised(band.sampled(rng, program, notes, bend)), 0))
    return Part(family, studio.in_a_room(rng, studio.placed(rng, sound, 0.7), 0.5), keys_of(notes, bend), -3, 1.5)


def beside(rng: Random, lead: Part) -> list[Part]:
    """Now and then, one of the two."""
    kind = rng.random()
    if lead.keys is None or kind > 0.24 or len(notes_along(rng, lead.keys[:, 0], 0)) < 8:
        return []
    return [(answering if kind < 0.12 else doubling)(rng, lead.keys[:, 0])]
