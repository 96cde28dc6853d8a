"""Songs with copies in them, each with a part that the product has pulled out. They are kept on disk."""
import json
import pickle
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile
from scipy import signal

import features
import scenes
from audio import HOP, RATE, Array, Random, log_uniform, pick
from copies import lags, pasting
from library import Library
from users import painting

LEVEL = 0.05  # of the song that the product is given
FAINTEST = 0.03  # of the song's power


class Case(NamedTuple):
    signals: Array  # the mix, the product's part and the true one, by channels by samples at a quarter of the rate
    lags: lags.Lags
    error: float  # the mean power of the part's


def boxes_around(rng: Random, part: Array, mix: Array) -> list[dict[str, object]]:
    """Some users take too much for the part, and some too little."""
    spectra = features.spectra(mix)
    power = features.band_sums(spectra)[:2].sum(axis=0)
    share = scenes.against(features.spectra(part), spectra)[0].sum(axis=0) / (power + 1e-14)
    share, coat = (share * log_uniform(rng, 0.8, 1.6)).clip(-0.5, 1.5), np.zeros((*power.shape, 2), np.float32)
    areas = (painting.mark(rng, coat, share, power, int(rng.integers(2, 16))) if rng.random() < 0.5 else
             painting.correct(rng, coat, share, power, 0 * share + pick(rng, (0, 0.35)), int(rng.integers(1, 10))))
    return [{"stem": ("part", "rest")[side], "tool": "box",
             "points": [[first * HOP / RATE, 2**low], [end * HOP / RATE, 2**high]]}
            for side, first, end, low, high in areas]


@dataclass
class Cases:
    folder: Path
    library: Library
    songs: range
    program: Path  # unbraid-cli

    def separated(self, mix: Array, name: str, strokes: list[dict[str, object]]) -> Array:
        with tempfile.TemporaryDirectory() as place:
            song, paint = Path(place, "song.wav"), Path(place, "paint.json")
            soundfile.write(song, LEVEL * mix.T, RATE, "FLOAT")
            paint.write_text(json.dumps({"strokes": strokes}))
            hint = ("--paint", str(paint)) if strokes else ("--find", name)
            subprocess.run([self.program, "separate", song, "-o", place, "--threads", "1", "--copies", "0", *hint],
                           capture_output=True, check=True)
            return np.asarray(soundfile.read(Path(place, f"song - {name}.wav"), dtype="float32")[0].T / LEVEL)

    def draw(self, rng: Random) -> Array:
        parts = pasting.produced(rng, *(self.library.song(pick(rng, self.songs)) for _ in range(2)))
        odds = np.array([(p.wanted + 1e-9) * (1 + (p.family in ("plucked", "keys"))) * min(p.sound.var() / 0.08, 1)
                         for p in parts], np.float64)
        part, mix = parts[rng.choice(len(parts), p=odds / odds.sum())], np.sum([p.sound for p in parts], axis=0)
        named = part.family in ("vocals", "drums", "bass") and rng.random() < 0.7
        true = np.sum([p.sound for p in parts if p is part or (named and p.family == part.family)], axis=0)
        strokes = [] if named else boxes_around(rng, true, mix)
        if not FAINTEST < true.var() < 1 - FAINTEST or not (named or any(s["stem"] == "part" for s in strokes)):
            return self.draw(rng)
        found = self.separated(mix, part.family if named else "part", strokes)
        return np.asarray(signal.resample(np.stack([mix, found, true]), mix.shape[1] // 4, axis=-1))

    def path(self, number: int) -> Path:
        """It is made if it is missing."""
        path = self.folder / f"{number}.case"
        if not path.exists():
            self.folder.mkdir(parents=True, exist_ok=True)
            mix, part, true = signals = self.draw(np.random.default_rng([self.library.validating, number]))
            case = Case(signals.astype(np.float16), lags.find(mix, part), float(np.mean((true - part) ** 2)))
            path.with_suffix(".draft").write_bytes(pickle.dumps(case))
            path.with_suffix(".draft").rename(path)
        return path
