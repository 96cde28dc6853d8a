"""Remixes the rendered parts into training examples."""
from dataclasses import dataclass
from pathlib import Path

import numba
import numpy as np

import features
import tracks
from audio import HOP, RATE, WINDOW, Array, Random, gain, log_uniform, pick, wander
from features import BANDS, BINS, EDGES

FRAMES = 96
POOL = 96  # excerpts whose spectra are kept
REUSE = 5  # mixes made of an excerpt, on average
VOCALS, DRUMS, BASS, OTHER, LINE = range(5)
HERTZ = np.maximum(np.arange(BINS + 1) * RATE / WINDOW, 10).astype(np.float32)
OCTAVE_STEPS = (np.log2(HERTZ / 10) * 24).astype(int)


@dataclass(frozen=True)
class Role:
    kind: int
    present: float  # chance
    decibels: float
    pointed: float  # relative chance of being the line


BAND = {"voice": Role(VOCALS, 0.85, 0, 14), "harmony": Role(VOCALS, 0.1, -6, 1), "drums": Role(DRUMS, 0.88, -1, 0),
        "bass": Role(BASS, 0.88, -0.5, 3), "guitar": Role(OTHER, 0.85, 0, 0.4), "keys": Role(OTHER, 0.5, -3, 0.6),
        "solo": Role(OTHER, 0.3, -3, 6)}
QUARTET = {name: Role(OTHER, 0.93, 0, 1) for name in ("soprano", "alto", "tenor", "low")}


@dataclass(frozen=True)
class Stem:
    role: Role
    spectra: Array
    power: Array  # of each bin, over the excerpt
    pitch: Array


@numba.njit(fastmath=True, cache=True)
def add_filtered(total: Array, spectra: Array, curve: Array) -> None:
    """Complex arrays come as pairs of floats, and `curve` with each value twice."""
    for t in range(len(total)):
        for k in range(len(curve)):
            total[t, k] += spectra[t, k] * curve[k]


@numba.njit(fastmath=True, cache=True)
def add_agreement(total: Array, spectra: Array, curve: Array, mix: Array) -> None:
    """Adds Re(stem · conj(mix)) in each band. Over the band's power, that is the gain nearest to the stem."""
    products = np.empty(len(curve), np.float32)
    for t in range(len(total)):
        for k in range(len(curve)):
            products[k] = spectra[t + 1, k] * curve[k] * mix[t + 1, k]
        for band in range(BANDS):
            agreement = np.float32(0)
            for pair in range(np.uint64(2 * EDGES[band]), np.uint64(2 * EDGES[band + 1])):
                agreement += products[pair]
            total[t, band] += agreement


class Mixer:
    def __init__(self, folder: Path, rng: Random, guided: bool) -> None:
        self.folder, self.rng, self.guided = folder, rng, guided
        self.bands = sorted(int(path.name.split("-")[0]) for path in folder.glob("*-solo.npy"))
        self.quartets = sorted(int(path.name.split("-")[0]) for path in folder.glob("*-low.npy"))
        self.pool = [self.excerpt() for _ in range(POOL)]

    def stem(self, song: int, name: str, role: Role, place: float) -> Stem:
        stored = np.load(self.folder / f"{song}-{name}.npy", mmap_mode="r")
        frames = len(stored) // (HOP + 1)
        first = 3 + int(place * (frames - FRAMES - 5))
        start = frames + (first - 1) * HOP - WINDOW // 2
        spectra = features.spectra(stored[start:start + FRAMES * HOP + WINDOW])
        return Stem(role, spectra, np.mean(np.abs(spectra[::8]) ** 2, axis=0), np.array(stored[first:first + FRAMES]))

    def excerpt(self) -> list[Stem]:
        """The parts of one song at one moment, a few of them swapped for another song's."""
        rng = self.rng
        quartet = rng.random() < (0.13 if self.guided else 0.03)
        songs, roles = (self.quartets, QUARTET) if quartet else (self.bands, BAND)
        song, place = pick(rng, songs), rng.random()
        stems = [self.stem(pick(rng, songs) if rng.random() < 0.15 else song, name, role, place)
                 for name, role in roles.items() if rng.random() < role.present]
        return stems or self.excerpt()

    def curve(self, stem: Stem, spread: float) -> Array:
        """A random equalizer and fader. A part that mostly rests is not turned up to make up for it."""
        ripple = wander(self.rng, OCTAVE_STEPS[-1] + 1, 30) * 3 + wander(self.rng, OCTAVE_STEPS[-1] + 1, 6) * 1.2
        curve = gain(ripple).astype(np.float32)[OCTAVE_STEPS]
        curve *= np.sqrt((stem.power.sum() + 1e-9) / (np.dot(stem.power, curve**2) + 1e-9))
        faint = -12 if self.rng.random() < 0.04 else 0
        return curve * gain(stem.role.decibels + faint + self.rng.normal(0, spread))

    def example(self) -> tuple[Array, Array, Array]:
        """The planes, the true shares (kinds by frames by bands), and each cell's power."""
        rng = self.rng
        if rng.random() < 1 / REUSE:
            self.pool[rng.integers(POOL)] = self.excerpt()
        stems = pick(rng, self.pool)
        stems = [stem for stem in stems if rng.random() < 0.96] or stems
        master = np.ones(BINS + 1, np.float32)
        if rng.random() < 0.3:  # a lossy codec or a low sample rate
            master[HERTZ > pick(rng, (7600, log_uniform(rng, 5000, 16000), 16000))] = 0
        if rng.random() < 0.1:  # a small loudspeaker
            master /= np.sqrt(1 + (log_uniform(rng, 40, 150) / HERTZ) ** 4)
        spread = rng.uniform(1.5, 5)
        curves = [np.repeat(self.curve(stem, spread) * master, 2) for stem in stems]
        mix = np.zeros((FRAMES + 1, BINS + 1), np.complex64)
        for stem, curve in zip(stems, curves):
            add_filtered(mix.view(np.float32), stem.spectra.view(np.float32), curve)
        odds = np.array([stem.role.pointed * stem.pitch.any() for stem in stems]) * self.guided
        pointed = rng.choice(len(stems), p=odds / odds.sum()) if odds.any() else -1
        pitch, shares = np.zeros(FRAMES), np.zeros((5, FRAMES, BANDS), np.float32)
        for index, (stem, curve) in enumerate(zip(stems, curves)):
            add_agreement(shares[LINE if index == pointed else stem.role.kind], stem.spectra.view(np.float32), curve,
                          mix.view(np.float32))
        if pointed >= 0:
            pitch = tracks.roughened(rng, stems[pointed].pitch)
            shares[stems[pointed].role.kind] += shares[LINE]
        elif self.guided and rng.random() < 0.5:  # a guide to something that is not there
            pitch = pick(rng, pick(rng, self.pool)).pitch
        sums = features.band_sums(mix)
        level = sums[0].sum(axis=1).mean() + 1e-3
        planes = features.planes(sums, np.full(FRAMES, level * gain(rng.normal(0, 4))), pitch)
        return planes, np.clip(shares / (sums[0] + 1e-12), -0.5, 1.5), sums[0] / np.float32(level)
