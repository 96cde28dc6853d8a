"""Decides which of a song's parts play in one mix, how loudly, and when."""
from dataclasses import replace
from itertools import combinations

import numpy as np

from audio import Random, log_uniform, pick
from music.part import FRAMES as SONG_FRAMES, VOICES, Part
from music.whine import whine

# Chances:
SWAPPED = 0.1  # that a part gives way to its like from another song
WHINING = 0.06
LAYERED = 0.2  # that two guitars or two keyboards are one part, as people mean "the guitars"
FAINT = {"drums": 0.3, "vocals": 0.14}  # that such a part lies far under the band
PROMINENT = 0.15  # that an instrument is as loud as all the rest, or louder
SOLO = 0.2  # that one part has a stretch to itself, as in an introduction


def layered(one: Part, other: Part) -> Part:
    keys = None
    if one.keys is not None and other.keys is not None:
        keys = -np.sort(-np.hstack([one.keys, other.keys]), axis=1)[:, :VOICES]
    return Part(one.family, (one.sound.astype(np.float32) + other.sound) * np.float32(0.7), keys,
                max(one.decibels, other.decibels) + 2, one.wanted + other.wanted)


def line_up(rng: Random, song: list[Part], strangers: list[Part]) -> list[Part]:
    """The parts in a random order, each with its level in this mix."""
    song = [pick(rng, [p for p in strangers if p.family == part.family] or [part]) if rng.random() < SWAPPED else part
            for part in song]
    if rng.random() < WHINING:
        kept = [song[n] for n in rng.permutation(len(song))[:pick(rng, (0, 0, 1, len(song)))]]
        song = kept + [whine(rng) for _ in range(1 if kept else 2)]
    pairs = [(a, b) for a, b in combinations(song, 2) if a.family == b.family in ("plucked", "keys")]
    if pairs and len(song) > 2 and rng.random() < LAYERED:
        a, b = pick(rng, pairs)
        song = [layered(a, b), *(part for part in song if part is not a and part is not b)]
    spread = rng.uniform(1.5, 4.5)
    song = [replace(part, decibels=part.decibels + rng.normal(0, spread)
                    + rng.uniform(-14, -5) * (rng.random() < FAINT.get(part.family, 0.06)))
            for part in (song[n] for n in rng.permutation(len(song)))]
    instruments = [n for n, part in enumerate(song) if part.family not in ("vocals", "drums", "band")]
    if instruments and rng.random() < PROMINENT:
        n = pick(rng, instruments)
        song[n] = replace(song[n], decibels=song[n].decibels + rng.uniform(4, 11), wanted=3 * song[n].wanted)
    return song


def rests(rng: Random, song: list[Part]) -> list[slice]:
    """For each part, the song's frames in which it is silent."""
    if rng.random() < SOLO:
        odds = np.array([part.wanted + 0.1 for part in song])
        soloist, first = rng.choice(len(song), p=odds / odds.sum()), int(rng.integers(SONG_FRAMES - 100))
        solo = slice(first, first + int(log_uniform(rng, 12, 250)))
        return [slice(0) if n == soloist else solo for n in range(len(song))]
    return [slice(*sorted(rng.integers(-200, SONG_FRAMES + 200, 2).clip(0))) if rng.random() < 0.07 else slice(0)
            for _ in song]
