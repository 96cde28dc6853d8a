"""Rough stems, as other separators make them."""
import numpy as np
from scipy import ndimage

from audio import Array, Random, log_uniform, pick
from features import CENTRES
from scenes import Scene, Stem

SUREST = 4  # the greatest logit


def patchy(rng: Random, frames: int, frames_each: float, octaves_each: float) -> Array:
    """Frames by bands of noise that changes at about that pace."""
    def ramps(places: Array) -> Array:
        return np.maximum(1 - np.abs(places[:, None] + rng.random() - np.arange(places[-1] + 2)), 0).astype(np.float32)

    along, across = ramps(np.arange(frames) / frames_each), ramps(np.log2(1 + CENTRES / 100) / octaves_each)
    return along @ rng.standard_normal((along.shape[1], across.shape[1]), dtype=np.float32) @ across.T


def logits_of(share: Array) -> Array:
    share = share.clip(1e-3, 1 - 1e-3)
    return np.log(share / (1 - share)).clip(-SUREST, SUREST)


def rough_share(rng: Random, scene: Scene, wanted: list[Stem]) -> Array:
    power, kind = scene.power.sum(axis=0) + 1e-14, rng.random()
    frames, true = len(power), scene.share(wanted).mean(axis=-1)
    others = [stem for stem in scene.stems if all(stem is not w for w in wanted)]
    if kind < 0.25:  # a separator that knows the phase, and leaks a little
        leak = log_uniform(rng, 0.02, 0.25)
        share = true + leak * (1 - true) - rng.uniform(0, 0.1) * true
    else:
        own, rest = (sum((stem.power for stem in stems), 1e-6 * power) for stems in (wanted, others))
        if others and rng.random() < 0.4:  # it takes another part for this one
            taken = pick(rng, others).power * np.clip(patchy(rng, frames, 80, 3) + rng.uniform(-0.7, 0.4), 0, 1)
            own, rest = own + taken, np.maximum(rest - taken, 1e-6 * power)
        leak = log_uniform(rng, 0.005, 0.08)
        odds = np.log(own + leak * rest) - np.log(rest + leak * own)
        if kind < 0.6:  # a network's mask is blurred and unsure where it is wrong
            odds = ndimage.gaussian_filter(odds, (rng.uniform(0.3, 2.5), rng.uniform(0.2, 1.3))) * rng.uniform(0.6, 1.2)
            odds += rng.uniform(0.2, 1.5) * patchy(rng, frames, log_uniform(rng, 3, 15), log_uniform(rng, 0.04, 0.3))
        odds += rng.uniform(0.3, 2 if kind < 0.6 else 4) * patchy(rng, frames, log_uniform(rng, 15, 90),
                                                                  log_uniform(rng, 0.5, 2))
        share = 1 / (1 + np.exp(-odds.clip(-20, 20)))
    # Resynthesis mixes each cell with its neighbours, the loud ones most.
    share = 0.5 * share + 0.5 * (ndimage.uniform_filter(share * np.sqrt(power), 3)
                                 / ndimage.uniform_filter(np.sqrt(power), 3).clip(1e-9)) if kind > 0.25 else share
    if rng.random() < 0.3:  # it misses a stretch
        first = int(rng.integers(-100, frames))
        share[max(first, 0):max(first + int(rng.integers(60, 400)), 0)] *= pick(rng, (0, 0, 0.3))
    return share


def bettered_logits(rng: Random, guess: Array, true: Array) -> Array:
    """A separator that is right in some of the places where `guess` is wrong, and keeps its hard faults elsewhere."""
    right = np.clip(rng.uniform(0, 0.7) + 0.35 * patchy(rng, len(guess), log_uniform(rng, 8, 60), 1), 0, 1)
    known = ndimage.gaussian_filter(logits_of(true), (rng.uniform(0.7, 2), rng.uniform(0.4, 1)))
    return np.clip((1 - right) * logits_of(guess) + right * 1.3 * known, -SUREST, SUREST)
