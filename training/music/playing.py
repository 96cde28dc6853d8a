"""How a player's pitch strays from the written notes: a bend in semitones, a value every BEND_STEP samples."""
import numpy as np

from audio import Array, Random, pick, wander
from music import singer
from music.harmony import Note
from music.part import BENDS


def expressive(rng: Random, tuning: float, notes: list[Note], bends: float) -> Array:
    """A pitch bend with a player's intonation and vibrato; `bends` is the chance of sliding into a note."""
    bend = np.full(BENDS, tuning)
    depth, speed = pick(rng, (0, 0, 0.08, 0.15, 0.3)), rng.uniform(4.5, 7)
    for note in notes:
        first = singer.frame_of(note.start, len(bend))
        time = np.arange(len(bend) - first) / singer.FRAME_RATE
        vibrato = depth * np.minimum(time / 0.3, 1) * np.sin(2 * np.pi * speed * time)
        slide = pick(rng, (1, 2)) * np.clip(1 - time / rng.uniform(0.05, 0.15), 0, 1) * (rng.random() < bends)
        bend[first:] = tuning + rng.normal(0, 0.06) + vibrato - slide
    return bend + 0.025 * wander(rng, len(bend), 30)


def fretted(rng: Random, tuning: float, notes: list[Note], ornaments: float) -> Array:
    """The pitch of fretted strings: sharp when struck, and by the chance `ornaments` slid, bent or shaken."""
    bend, struck = np.full(BENDS, tuning), -1.0
    sharp, ornaments = rng.uniform(0, 0.35), ornaments * rng.uniform(0, 2)
    for note in sorted(notes, key=lambda n: n.start):
        if note.start - struck < 0.06:
            continue
        first, struck = singer.frame_of(note.start, len(bend)), note.start
        time = np.arange(len(bend) - first) / singer.FRAME_RATE
        bend[first:] = tuning + rng.normal(0, 0.05) + sharp * rng.uniform(0.3, 1) * np.exp(-time / 0.12)
        if rng.random() < ornaments:
            slide = -pick(rng, (1, 2, 2, -1)) * np.clip(1 - time / rng.uniform(0.05, 0.2), 0, 1)
            leave = pick(rng, (-5, -3, -2, 0.5, 1, 2)) * np.clip(2 * time / note.length - 1, 0, 1)
            shake = rng.uniform(0.15, 0.5) * np.minimum(time / 0.2, 1) * (1 - np.cos(rng.uniform(28, 44) * time))
            bend[first:] += pick(rng, (slide, leave, shake))
    return bend + rng.uniform(0.01, 0.07) * wander(rng, len(bend), 15)
