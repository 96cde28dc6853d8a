"""Real singing and stems, from any folder.

A file's path says what it holds: backing vocals, vocals, drums, bass, or else other instruments. Files whose names
begin with one word and a dash are a collection, and collections are drawn about evenly whatever their size. A folder
with files called just `vocals`, `drums`, `bass` and `other` is one song, whose stems are in time with each other.
"""
import re
from collections import Counter
from pathlib import Path

import numpy as np
import soundfile
from scipy import ndimage

from audio import HOP, RATE, Array, Random, add_at, log_uniform, normalised, resampled
from music.part import LENGTH

KINDS = {"backing": "backing", "drums": "drum", "bass": "bass(?!oon)", "vocals": "vocal|voice|sing|^lead|/lead"}
STEMS = ("vocals", "drums", "bass", "other")
FADE = 600  # samples


def kind_of(name: str) -> str:
    return next((kind for kind, pattern in KINDS.items() if re.search(pattern, name.lower())), "other")


class Recordings:
    def __init__(self, folder: Path, aside: str, validating: bool) -> None:
        """Paths that match the pattern `aside` are for validating, and the others for training."""
        found = sorted(p for p in folder.rglob("*") if p.suffix.lower() in (".wav", ".flac", ".ogg", ".mp3", ".aiff"))
        if not found:
            raise FileNotFoundError(f"{folder} holds no recordings")
        self.files: dict[str, list[Path]] = {}
        self.songs: dict[Path, list[Path]] = {}
        for path in found:
            name = path.relative_to(folder).as_posix()
            if bool(re.search(aside, name)) == validating:
                self.files.setdefault(path.stem if path.stem in STEMS else kind_of(name), []).append(path)
                if path.stem in STEMS:
                    self.songs.setdefault(path.parent, []).append(path)

    def draw(self, rng: Random, kind: str) -> Path:
        collections = [path.stem.split("-")[0] for path in self.files[kind]]
        sizes = Counter(collections)
        odds = np.array([sizes[name] ** -0.75 for name in collections])
        return self.files[kind][rng.choice(len(odds), p=odds / odds.sum())]


def excerpt(path: Path, place: float, speed: float = 1) -> Array:
    """LENGTH samples in stereo, from `place` (0 to 1) of the way through. A short file is repeated."""
    with soundfile.SoundFile(path) as file:
        speed *= file.samplerate / RATE
        needed = int(LENGTH * speed) + 5
        file.seek(int(place * max(file.frames - needed, 0)))
        sound = file.read(needed, dtype="float32", always_2d=True)
    sound = np.tile(sound.T[[0, min(sound.shape[1] - 1, 1)]], -(-needed // len(sound)))
    return resampled(np.ascontiguousarray(sound), speed, LENGTH)


def phrased(rng: Random, sound: Array) -> Array:
    """Singing with rests put in at its quietest moments, since the recordings have had theirs cut out."""
    level = ndimage.uniform_filter1d((sound[0] ** 2).reshape(-1, HOP).mean(axis=1), 3)
    result, rests = np.zeros_like(sound), log_uniform(rng, 0.15, 1.6)
    taken, placed = int(level[:40].argmin()), int(rng.exponential(rests) * RATE)
    while placed < LENGTH and taken < len(level) - 70:
        end = taken + 60 + int(level[taken + 60:taken + int(rng.integers(100, 260))].argmin())
        phrase = sound[:, taken * HOP:end * HOP] * np.float32(rng.lognormal(0, 0.15))
        phrase[:, :FADE] *= np.linspace(0, 1, FADE)
        phrase[:, -4 * FADE:] *= np.linspace(1, 0, 4 * FADE)
        for channel in range(2):
            add_at(result[channel], phrase[channel], placed)
        taken, placed = end, placed + phrase.shape[1] + int(rng.exponential(rests) * RATE)
    return normalised(result)
