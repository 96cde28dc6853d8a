"""The timbre that a solo recording lends. See timbreOfSolo in core/learned/consult.cpp."""
import numpy as np
import torch

import features
import scenes
from audio import HOP, Array, Random, log_uniform, pick, random_seed
from music.part import FRAMES as SONG_FRAMES, Part
from network import Network
from scenes import FRAMES, Manner, Scene, Stem
from timbre import Timbre, anyones_notes

SOLO_WEIGHT = 0.5  # beside the same frames among the song
FROM_THE_SONG = 0.7  # the chance that an example has about the level that its part has there


def level_among(ratio: float) -> float:
    """An example's level over that of the song that is played with it, given that over the song's own."""
    return min(ratio / (1 - ratio**2) ** 0.5, 2) if 0.12 < ratio < 0.95 else 0.6


def solo(rng: Random, part: Part, manner: Manner | None, frames: int) -> Array:
    """The spectra of a stretch of the part alone. Without a manner, it is another recording."""
    manner = manner or Manner(2 ** (rng.uniform(-3, 3) / 12), pick(rng, (0, 1)), random_seed(rng))
    starts = rng.integers(SONG_FRAMES - int(frames * manner.speed) - 1, size=3)
    first = max(starts, key=lambda s: np.abs(part.sound[0, s * HOP:(s + frames) * HOP:64]).mean())
    spectra, curve = scenes.played(part, manner, first, frames)
    return np.asarray(spectra * (curve * scenes.mastering(rng)))


def level_of(spectra: Array) -> float:
    return float(np.sqrt(np.mean(np.abs(spectra[:, ::4]) ** 2))) + 1e-12


@torch.no_grad()
def timbre_lent(rng: Random, model: Network, scene: Scene, stem: Stem, part: Part, manner: Manner | None) -> Timbre:
    """`part` is the stem's or its like. It is heard alone, and again with the song played over it."""
    frames = scenes.SAMPLE_FRAMES
    alone = solo(rng, part, manner, frames)
    own = scenes.in_stereo(alone if len(scene.sample) == 2 else alone.mean(axis=0, keepdims=True))
    ratio = ((stem.power.sum() / FRAMES) ** 0.5 * rng.lognormal(0, 0.25) if rng.random() < FROM_THE_SONG
             else log_uniform(rng, 0.15, 3))
    both = own + scene.sample * np.float32(level_of(own) / level_among(ratio) / level_of(scene.sample))
    sums = [features.band_sums(spectra) for spectra in (scenes.in_stereo(alone), both)]
    planes = torch.from_numpy(np.stack([features.planes(each) for each in sums]))
    heard = model.listen(planes)
    notes = anyones_notes(model.name(heard)[1])
    share = torch.from_numpy(scenes.against(own, both)[0].sum(axis=0) / (sums[1][:2].sum(axis=0) + 1e-30))
    timbre = Timbre()
    for n, (shares, weight) in enumerate(((torch.ones_like(share), SOLO_WEIGHT), (share, 1))):
        timbre.add(heard.of(n), planes[n:n + 1, ..., 0], shares[None], (notes[:1], notes[n:n + 1]),
                   torch.full((frames,), weight))
    return timbre
