"""Keeps rendered songs on disk. A song follows from its number and the seed, so any that is missing is made again."""
import os
import pickle
from dataclasses import replace
from pathlib import Path

import numpy as np

from music import songs
from music.part import Part
from music.recordings import Recordings

ASIDE = r"vocalset-(f3|m4)\b|makam-(guelcin|barbaros)|sodium"  # recordings that are only for validating


class Library:
    def __init__(self, folder: Path, real: Recordings, seed: int, validating: bool) -> None:
        self.folder, self.real, self.seed, self.validating = folder, real, seed, validating
        folder.mkdir(parents=True, exist_ok=True)

    def song(self, number: int) -> list[Part]:
        path = self.folder / f"{self.seed}-{number}.song"
        if not path.exists():
            rng = np.random.default_rng([self.seed, self.validating, number])
            parts = songs.render(rng, self.real, self.validating)
            draft = path.with_suffix(f".{os.getpid()}.draft")
            draft.write_bytes(pickle.dumps([replace(p, sound=(p.sound * 1000).clip(-32000, 32000).astype(np.int16))
                                            for p in parts]))
            draft.rename(path)
        return list(pickle.loads(path.read_bytes()))

    def forget(self, number: int) -> None:
        (self.folder / f"{self.seed}-{number}.song").unlink(missing_ok=True)
