"""The timbre that a solo recording lends. See timbreOfSolo in core/learned/consult.cpp."""
import numpy as np
import torch

import features
import scenes
from audio import HOP, Array, Random, pick
from music.part import FRAMES as SONG_FRAMES, Part
from network import Network
from scenes import Manner, Scene
from timbre import Timbre, anyones_notes

SOLO_LEVEL = 0.6  # of the song's, when it is heard among it


def solo(rng: Random, part: Part, manner: Manner | None, frames: int) -> Array:
    """The spectra of a stretch of the part alone. Without a manner, it is another recording."""
    manner = manner or Manner(2 ** (rng.uniform(-3, 3) / 12), pick(rng, (0, 1)), int(rng.integers(1 << 30)))
    starts = rng.integers(SONG_FRAMES - int(frames * manner.speed) - 1, size=3)
    first = max(starts, key=lambda s: np.abs(part.sound[0, s * HOP:(s + frames) * HOP:64]).mean())
    spectra, curve = scenes.played(part, manner, first, frames)
    return np.asarray(spectra * (curve * scenes.mastering(rng)))


def level_of(spectra: Array) -> float:
    return float(np.sqrt(np.mean(np.abs(spectra[:, ::4]) ** 2))) + 1e-12


@torch.no_grad()
def timbre_lent(rng: Random, model: Network, scene: Scene, part: Part, manner: Manner | None) -> Timbre:
    """The part is heard alone, and again with the song played over it."""
    frames = scenes.SAMPLE_FRAMES
    alone = solo(rng, part, manner, frames)
    own = scenes.in_stereo(alone if len(scene.sample) == 2 else alone.mean(axis=0, keepdims=True))
    both = own + scene.sample * np.float32(level_of(own) / SOLO_LEVEL / level_of(scene.sample))
    sums = [features.band_sums(spectra) for spectra in (scenes.in_stereo(alone), both)]
    planes = torch.from_numpy(np.stack([features.planes(each) for each in sums]))
    heard = model.listen(planes)
    notes = anyones_notes(model.name(heard)[1])
    share = torch.from_numpy(scenes.against(own, both)[0].sum(axis=0) / (sums[1][:2].sum(axis=0) + 1e-30))
    timbre = Timbre()
    for n, shares in enumerate((torch.ones_like(share), share)):
        timbre.add(heard.of(n), planes[n:n + 1, ..., 0], shares[None], (notes[:1], notes[n:n + 1]), torch.ones(frames))
    return timbre
