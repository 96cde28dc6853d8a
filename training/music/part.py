"""One part of a rendered song."""
from dataclasses import dataclass

import numpy as np

from audio import HOP, RATE, Array
from music.harmony import Note
from music.soundfont import BEND_STEP

FRAMES = 640
LENGTH = FRAMES * HOP
SECONDS = LENGTH / RATE
BENDS = LENGTH // BEND_STEP
VOICES = 6  # the most notes at once that are labelled


@dataclass(frozen=True)
class Part:
    family: str  # one of network.FAMILIES; "drums"; "whine"; unknown ones: "other", or with drums and bass "band"
    sound: Array  # two channels
    keys: Array | None  # FRAMES by voices of MIDI keys, highest first and 0 in rests; None if not known
    decibels: float  # its usual level in a mix
    wanted: float  # the relative chance that a user wants it


def keys_of(notes: list[Note], bend: Array) -> Array:
    held = np.zeros((FRAMES, 128), np.float32)
    for note in notes:
        first, end = (max(round(seconds * RATE / HOP), 0) for seconds in (note.start, note.start + note.length))
        held[first:max(end, first + 1), note.key] = note.key
    keys = -np.sort(-held, axis=1)[:, :VOICES]
    return (keys + bend[::HOP // BEND_STEP, None] * (keys > 0)).astype(np.float32)
