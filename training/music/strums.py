"""Rhythm guitar from recorded strums of an acoustic guitar, retuned to the song's chords."""
from functools import cache
from pathlib import Path

import numpy as np

from audio import RATE, Array, Random, add_at, pick
from music import arrange, kits
from music.harmony import Plan

FOLDER = kits.HYDROGEN / "belofilms_GuitarStrums"
ROOTS = {"C": 0, "D": 2, "E": 4, "F": 5, "G": 7, "A": 9, "B": 11}


@cache
def takes(quality: str) -> list[tuple[int, list[Path]]]:
    """The root and the recordings of each "major" or "minor" chord."""
    chords = [(root, sorted(FOLDER.glob(f"{name}{quality}_*.flac"))) for name, root in ROOTS.items()]
    return [chord for chord in chords if chord[1]]


def play(rng: Random, plan: Plan, length: int) -> Array:
    track, shapes = np.zeros(length, np.float32), rng.uniform(-4, 3, 7)
    lengths = pick(rng, ((2,), (2,), (4,), (2, 2, 4), (1, 1, 2), (2, 4, 6), (3, 3, 2), (4, 8)))
    muted = rng.random(17) < pick(rng, (0, 0, 0, 0, 0.3, 0.7))
    for step, steps, place in arrange.rhythm(rng, plan, lengths):
        degree = plan.root(step)
        quality = "major" if plan.key(degree + 2) - plan.key(degree) == 4 else "minor"
        choices = [((plan.key(degree) - root + 6) % 12 - 6, files) for root, files in takes(quality)]
        shift, files = min(choices, key=lambda choice: abs(choice[0] - shapes[degree]))
        note = plan.note(rng, step, steps, 0, 0.65 if step % 4 else 0.8)
        speed = 2 ** ((shift + plan.tuning) / 12)
        sound = kits.sample(pick(rng, files))[:int((note.length + 0.05) * RATE * speed)]
        sound = kits.shaped(sound / sound.std(), speed, 0.06 if muted[place] else 10)
        add_at(track, sound * note.velocity, int(note.start * RATE))
    return track
