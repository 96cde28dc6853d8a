"""Finished instrumental records to sing over, from Debian's games.

Without them nearly all that is real in a mix would be a voice, and the network would take any unknown sound for one.
"""
from functools import cache
from pathlib import Path

import numpy as np
import soundfile

import features
from audio import Array, Random, normalised, pick
from music import harmony, recordings
from music.part import Part

FOLDERS = ("games/supertuxkart/data/music", "games/hedgewars/Data/Music", "games/xmoto/Textures/Musics",
           "games/warmux/music/ingame", "games/etr/music", "games/lincity-ng/music/default", "hyperrogue/music",
           "starfighter/music")
ASIDE_EVERY = 8
SHORTEST_SECONDS = 40  # shorter files are jingles
TUNED_BINS = np.arange(18, 190)  # 200 Hz to 2 kHz, where a bin is narrower than a semitone


@cache
def records(validating: bool) -> list[Path]:
    files = [path for folder in FOLDERS for path in sorted(Path("/usr/share", folder).glob("*.ogg"))
             if not path.stem.endswith(("_fast", "_f")) and soundfile.info(path).duration > SHORTEST_SECONDS]
    return [path for n, path in enumerate(files) if (n % ASIDE_EVERY == 0) == validating]


def suiting_shift(sound: Array, keys: Array) -> float:
    """The semitones, up to 3, by which the sound best moves into the key and the tuning of what is sung."""
    peaks = np.maximum(-np.diff(np.sqrt(np.abs(features.spectra(sound[:1])[0]).mean(axis=0)), 2), 0)[TUNED_BINS - 1]
    played = 69 + 12 * np.log2(TUNED_BINS * features.BIN_HERTZ / 440)
    tuning = harmony.tuning_of(keys)
    sung = np.sqrt(harmony.pitch_classes(keys, tuning).sum(axis=0))

    def fit(shift: float) -> float:
        moved = played + shift - tuning
        return float(peaks @ (sung[np.round(moved).astype(int) % 12] * np.cos(np.pi * moved) ** 2))

    return float(max(np.arange(-3, 3, 0.1), key=fit))


def under(rng: Random, keys: Array, validating: bool) -> Part:
    """A whole band as one part, in which nobody can tell the drums or the bass from the others."""
    path, place = pick(rng, records(validating)), rng.random()
    shift = suiting_shift(recordings.excerpt(path, place), keys)
    return Part("band", normalised(recordings.excerpt(path, place, 2 ** (shift / 12))), None, 5.5, 0)
