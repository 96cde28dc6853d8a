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
ABSENT = 0.06  # the chance that the part a track points at is left out of the mix
WRONG = 0.03  # the chance that the track is another song's
VOCALS, DRUMS, BASS, OTHER, LINE = range(5)
HERTZ = np.maximum(np.arange(BINS + 1) * RATE / WINDOW, 10).astype(np.float32)
OCTAVE_STEPS = (np.log2(HERTZ / 10) * 24).astype(int)


@dataclass(frozen=True)
class Role:
    kind: int
    present: float  # chance
    decibels: float
    pointed: float  # relative chance of being the line


BAND = {"voice": Role(VOCALS, 0.82, -1, 15), "harmony": Role(VOCALS, 0.4, -7, 1), "drums": Role(DRUMS, 0.88, -1, 0),
        "bass": Role(BASS, 0.88, -0.5, 3), "guitar": Role(OTHER, 0.88, 0.5, 0.4), "keys": Role(OTHER, 0.5, -3, 1),
        "solo": Role(OTHER, 0.3, -3, 7)}
QUARTET = {name: Role(OTHER, 0.93, 0, 1) for name in ("soprano", "alto", "tenor", "low")}


@dataclass(frozen=True)
class Stem:
    role: Role
    spectra: Array
    power: Array  # of each bin, over the excerpt
    pitch: Array


@numba.njit(fastmath=True, cache=True)
def resampled(sound: Array, speed: float, length: int) -> Array:
    """Cubic interpolation, from the second sample on."""
    result = np.empty(length, np.float32)
    for n in range(length):
        first = np.uint64(n * speed)
        x = np.float32(n * speed - first)
        a, b, c, d = sound[first], sound[first + np.uint64(1)], sound[first + np.uint64(2)], sound[first + np.uint64(3)]
        result[n] = b + 0.5 * x * (c - a + x * (2 * a - 5 * b + 4 * c - d + x * (3 * (b - c) + d - a)))
    return result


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
    def __init__(self, folder: Path, rng: Random, guided: float) -> None:
        """`guided` is the chance that an example comes with a pitch track."""
        self.folder, self.rng, self.guided = folder, rng, guided
        self.bands = sorted(int(path.name.split("-")[0]) for path in folder.glob("*-solo.npy"))
        self.quartets = sorted(int(path.name.split("-")[0]) for path in folder.glob("*-low.npy"))
        self.pool = [self.excerpt() for _ in range(POOL)]

    def stem(self, song: int, name: str, role: Role, place: float, speed: float) -> Stem:
        stored = np.load(self.folder / f"{song}-{name}.npy", mmap_mode="r")
        frames, length = len(stored) // (HOP + 1), FRAMES * HOP + WINDOW
        needed = int(length * speed) + 4
        start = int(place * (frames * HOP - needed))
        spectra = features.spectra(resampled(stored[frames + start:][:needed].astype(np.float32), speed, length))
        centres = start + speed * (WINDOW // 2 + HOP * np.arange(1, FRAMES + 1))
        pitch = speed * stored[np.round(centres / HOP).astype(int).clip(0, frames - 1)].astype(np.float32)
        return Stem(role, spectra, np.mean(np.abs(spectra[::8]) ** 2, axis=0), pitch)

    def excerpt(self) -> list[Stem]:
        """The parts of one song at one moment and speed, a few of them swapped for another song's."""
        rng = self.rng
        quartet = rng.random() < 0.02 + 0.1 * self.guided
        songs, roles = (self.quartets, QUARTET) if quartet else (self.bands, BAND)
        song, place, speed = pick(rng, songs), rng.random(), 2 ** (rng.uniform(-2.5, 2.5) / 12)
        sources = {name: pick(rng, songs) if rng.random() < 0.15 else song for name in roles}
        stems = [self.stem(sources[name], name, role, place, speed) for name, role in roles.items()
                 if rng.random() < role.present and (self.folder / f"{sources[name]}-{name}.npy").exists()]
        return stems or self.excerpt()

    def curve(self, stem: Stem, spread: float) -> Array:
        """A random equalizer and fader. A part that mostly rests is not turned up to make up for it."""
        ripple = wander(self.rng, OCTAVE_STEPS[-1] + 1, 30) * 3 + wander(self.rng, OCTAVE_STEPS[-1] + 1, 6) * 1.2
        curve = gain(ripple).astype(np.float32)[OCTAVE_STEPS]
        curve *= np.sqrt((stem.power.sum() + 1e-9) / (np.dot(stem.power, curve**2) + 1e-9))
        faint = self.rng.uniform(-14, -6) if self.rng.random() < 0.07 else 0
        return curve * gain(stem.role.decibels + faint + self.rng.normal(0, spread))

    def guide(self, stems: list[Stem]) -> tuple[list[Stem], Stem | None, Array]:
        """The stems to mix, the one that is pointed at, and the pitch track, which now and then points at nothing."""
        rng, odds = self.rng, np.array([stem.role.pointed * stem.pitch.any() for stem in stems])
        if rng.random() >= self.guided or not odds.any():
            return stems, None, np.zeros(FRAMES)
        pointed, fault = stems[rng.choice(len(stems), p=odds / odds.sum())], rng.random()
        if fault < ABSENT and len(stems) > 1:
            return [stem for stem in stems if stem is not pointed], None, tracks.roughened(rng, pointed.pitch)
        if fault > 1 - WRONG:
            return stems, None, tracks.roughened(rng, pick(rng, self.pool)[0].pitch)
        return stems, pointed, tracks.roughened(rng, pointed.pitch)

    def example(self) -> tuple[Array, Array, Array]:
        """The planes, the true shares (kinds by frames by bands), and each cell's power."""
        rng = self.rng
        if rng.random() < 1 / REUSE:
            self.pool[rng.integers(POOL)] = self.excerpt()
        stems = pick(rng, self.pool)
        stems, pointed, pitch = self.guide([stem for stem in stems if rng.random() < 0.96] or stems)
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
        shares = np.zeros((5, FRAMES, BANDS), np.float32)
        for stem, curve in zip(stems, curves):
            add_agreement(shares[LINE if stem is pointed else stem.role.kind], stem.spectra.view(np.float32), curve,
                          mix.view(np.float32))
        if pointed:
            shares[pointed.role.kind] += shares[LINE]
        sums = features.band_sums(mix)
        level = sums[0].sum(axis=1).mean() + 1e-3
        planes = features.planes(sums, np.full(FRAMES, level * gain(rng.normal(0, 4))), pitch)
        return planes, np.clip(shares / (sums[0] + 1e-12), -0.5, 1.5), sums[0] / np.float32(level)
