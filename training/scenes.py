"""Mixes a rendered song anew, and keeps what training needs of the mix."""
from dataclasses import dataclass, replace

import numba
import numpy as np

import features
import staging
from audio import HOP, Array, Random, gain, log_uniform, pick, random_seed, resampled, wander
from features import BANDS, BINS, EDGES, LOW_BINS
from music import effects, studio
from music.part import FRAMES as SONG_FRAMES, Part
from network import FAMILIES, PARTS

FRAMES = 560  # what is left of a song at the highest speed
SAMPLE_FRAMES = 128
SCATTERED = 0.15  # the chance that any part may stand far to one side, as drums and singers do on early stereo records
BADLY_COPIED = 0.1
SILENT = 1e-12  # the power of a frame
VIBRATO = {"keys": 0.2, "bowed": 0.05, "plucked": 0.02}  # the chance that such a part goes through that effect
HERTZ = np.maximum(np.arange(BINS + 1) * features.BIN_HERTZ, 10).astype(np.float32)
OCTAVE_STEPS = (np.log2(HERTZ / 10) * 24).astype(int)


@dataclass(frozen=True)
class Manner:
    """How a part is played in one mix."""
    speed: float
    width: float
    seed: int  # of its side, its vibrato and its equalizer
    aside: float = 0  # from 0 to 1: how far it is moved to that side


@dataclass(frozen=True)
class Stem:
    part: Part
    manner: Manner
    keys: Array | None  # at the scene's speed
    agreement: Array  # channels by frames by bands: the real part of the stem times the mix's conjugate
    power: Array  # frames by bands
    low: Array  # frames by LOW_BINS: the spectra of its channels' mean

    @property
    def name(self) -> str:
        return self.part.family if self.part.family in PARTS else "other"

    def during(self, frames: slice | Array) -> "Stem":
        inside = np.zeros((FRAMES, 1), np.float32)
        inside[frames] = 1
        return replace(self, keys=None if self.keys is None else self.keys * inside, agreement=self.agreement * inside,
                       power=self.power * inside, low=self.low * inside)


@dataclass(frozen=True)
class Scene:
    planes: Array
    power: Array  # channels by frames by bands; a frame's mean sum is 1
    low: Array  # channels by frames by LOW_BINS
    sample: Array  # the spectra of SAMPLE_FRAMES from its middle, in one channel if it is mono
    stems: list[Stem]
    absent: list[Stem]  # played, but left out of the mix

    @property
    def nameable(self) -> tuple[str, ...]:
        """The PARTS whose shares are known."""
        return PARTS[:1] if any(stem.part.family == "band" for stem in self.stems) else PARTS

    def share(self, stems: list[Stem]) -> Array:
        """The mask that best gives those stems: frames by bands by channels."""
        agreement = sum((stem.agreement for stem in stems), np.zeros_like(self.power))
        return np.ascontiguousarray(np.clip(agreement / (self.power + 1e-14), -0.5, 1.5).transpose(1, 2, 0))

    def parts(self) -> Array:
        """Frames by bands by PARTS: their shares of both channels together."""
        sums = [sum((s.agreement.sum(axis=0) for s in self.stems if s.name == name), 0 * self.power[0])
                for name in PARTS]
        return np.clip(np.stack(sums, -1) / (self.power.sum(axis=0)[..., None] + 1e-14), -0.5, 1.5)

    def families(self) -> tuple[Array, Array]:
        """Half the frames by pitches by FAMILIES: their notes. And for each family, whether those are known."""
        notes = [notes_of([s for s in self.stems if s.part.family == family]) for family in FAMILIES]
        unknown = any(stem.part.family in ("other", "band", "whine") for stem in self.stems)
        silence = np.zeros((FRAMES // 2, features.PITCHES), np.float32)
        return (np.stack([silence if n is None else n for n in notes], -1),
                np.array([n is not None and (f in self.nameable or not unknown) for f, n in zip(FAMILIES, notes)],
                         np.float32))


def notes_of(stems: list[Stem]) -> Array | None:
    """Half the frames by pitches, if they are known."""
    known = [stem.keys for stem in stems if stem.keys is not None]
    if len(known) < len([stem for stem in stems if stem.name != "drums"]):
        return None
    return features.roll(np.hstack([np.zeros((FRAMES, 0)), *known])).reshape(FRAMES // 2, 2, -1).mean(axis=1)


@numba.njit(fastmath=True, cache=True)
def against(stem: Array, mix: Array) -> tuple[Array, Array]:
    agreement = np.empty((2, len(mix[0]) - 1, BANDS), np.float32)
    power = np.zeros((len(mix[0]) - 1, BANDS), np.float32)
    for c in range(2):
        for t in range(1, len(mix[0])):
            for band in range(BANDS):
                shared = own = np.float32(0)
                for k in range(np.uint64(EDGES[band]), np.uint64(EDGES[band + 1])):
                    a, b = stem[c, t, k], mix[c, t, k]
                    shared += a.real * b.real + a.imag * b.imag
                    own += a.real * a.real + a.imag * a.imag
                agreement[c, t - 1, band] = shared
                power[t - 1, band] += own
    return agreement, power


def played(part: Part, manner: Manner, first: int, frames: int) -> tuple[Array, Array]:
    """The part's spectra from its frame `first` on, and a random equalizer that keeps its level."""
    rng, speed, width = np.random.default_rng(manner.seed), manner.speed, manner.width
    stretch = slice(first * HOP, (first + int(frames * speed) + 1) * HOP)
    left, right = part.sound[::pick(rng, (1, -1)), stretch].astype(np.float32)
    middle, side = left + right, width * (left - right)
    sound = np.stack([middle + side, middle - side]) if width else middle[None]
    if manner.aside:
        sound = studio.panned(sound, manner.aside * pick(np.random.default_rng([manner.seed, 1]), (1, -1)))
    if rng.random() < VIBRATO.get(part.family, 0):
        sound = effects.with_vibrato(rng, sound)
    spectra = features.spectra(resampled(sound, speed, (frames - 1) * HOP))
    power = np.mean(np.abs(spectra[0, ::16]) ** 2, axis=0) + 1e-9
    ripple = wander(rng, OCTAVE_STEPS[-1] + 1, 30) * 2.5 + wander(rng, OCTAVE_STEPS[-1] + 1, 6) * 1.2
    curve = gain(ripple).astype(np.float32)[OCTAVE_STEPS]
    return spectra, curve * np.sqrt(power.sum() / np.dot(power, curve**2)) / 1000


def in_stereo(spectra: Array) -> Array:
    return np.broadcast_to(spectra, (2, *spectra.shape[1:]))


def mastering(rng: Random) -> Array:
    curve = np.ones(BINS + 1, np.float32)
    if rng.random() < 0.3:  # a lossy codec or a low sample rate
        curve[HERTZ > pick(rng, (7600, log_uniform(rng, 5000, 16000), 16000, 16000))] = 0
    if rng.random() < 0.08:  # a small loudspeaker
        curve /= np.sqrt(1 + (log_uniform(rng, 40, 150) / HERTZ) ** 4)
    return curve


def tilt(rng: Random) -> Array:
    """One record is brighter than another."""
    decibels_an_octave = pick(rng, (0, rng.normal(0.4, 1.3)))
    return gain(decibels_an_octave * np.log2(HERTZ.clip(50, 12000) / 500)).astype(np.float32)


def transfer(rng: Random) -> Array:
    """Channels by 1 by bins: the fault of a copy in which one channel is late, weak or of the wrong polarity."""
    late = np.exp(-2j * np.pi * HERTZ * log_uniform(rng, 3e-5, 1e-3))
    faulty = pick(rng, (late, late, rng.uniform(0.3, 0.8), 0, -rng.uniform(0.7, 0.95)))
    return np.stack(np.broadcast_arrays(np.ones(BINS + 1), faulty))[::pick(rng, (1, -1)), None].astype(np.complex64)


def mixed(rng: Random, rendered: list[Part], strangers: list[Part]) -> Scene:
    """Now and then a part is left out. A mix in which all parts rest is drawn again."""
    song = staging.line_up(rng, rendered, strangers)
    speed, width = 2 ** (rng.uniform(-2.5, 2.2) / 12), pick(rng, (0, 0, rng.uniform(0.2, 1), 1, 1))
    first = int(rng.integers(SONG_FRAMES - int(FRAMES * speed)))
    places = np.minimum(np.round(first + speed * np.arange(FRAMES)).astype(int), SONG_FRAMES - 1)
    master = mastering(rng) * tilt(rng)
    fault = transfer(rng) if rng.random() < BADLY_COPIED else None
    count = max(int(rng.binomial(len(song), 0.93)), 2)
    asides = (0, rng.uniform(0.3, 1), rng.uniform(0.8, 1)) if width and rng.random() < SCATTERED else (0,)
    sounds, manners = [], [Manner(speed, width, random_seed(rng), pick(rng, asides)) for _ in song]
    playing = np.ones((len(song), SONG_FRAMES), bool)
    for n, rest in enumerate(staging.rests(rng, song[:count])):
        playing[n, rest] = False
        spectra, curve = played(song[n], manners[n], first, FRAMES)
        spectra *= curve * master * np.float32(gain(song[n].decibels))
        spectra[:, 1:][:, ~playing[n, places]] = 0
        sounds.append(spectra if fault is None else spectra * fault)
    whole = sum(sounds[1:], sounds[0])
    mix = in_stereo(whole)
    sums = features.band_sums(mix)
    level = np.float32(sums[:2].sum() / FRAMES)
    if level < SILENT:
        return mixed(rng, rendered, strangers)
    silence = np.zeros((2, FRAMES, BANDS), np.float32), np.zeros((FRAMES, BANDS), np.float32)
    stems = []
    for n, part in enumerate(song):
        agreement, power = against(in_stereo(sounds[n]), mix) if n < count else silence
        low = sounds[n][:, 1:, :LOW_BINS].mean(axis=0) if n < count else np.zeros((FRAMES, LOW_BINS), np.complex64)
        keys = None if part.keys is None else (part.keys * playing[n, :, None])[places]
        keys = None if keys is None else (keys + 12 * np.log2(speed)) * (keys > 0)
        stems.append(Stem(part, manners[n], keys, agreement / level, power / level, low))
    sample = whole[:, (FRAMES - SAMPLE_FRAMES) // 2:][:, :SAMPLE_FRAMES + 1].copy()
    return Scene(features.planes(sums), sums[:2] / level, mix[:, 1:, :LOW_BINS].copy(), sample, stems[:count],
                 stems[count:])
