"""The plan of a song: tempo, key and chords, which every part then follows."""
from dataclasses import dataclass, replace

import numpy as np

from audio import HOP, RATE, Array, Random, log_uniform, pick

SCALES = [(0, 2, 4, 5, 7, 9, 11), (0, 2, 4, 5, 7, 9, 11), (0, 2, 3, 5, 7, 8, 10), (0, 2, 4, 5, 7, 9, 10),
          (0, 2, 3, 5, 7, 9, 10)]


@dataclass(frozen=True)
class Note:
    start: float  # seconds
    length: float
    key: int  # MIDI
    velocity: float  # 0 to 1


@dataclass(frozen=True)
class Plan:
    seconds: float
    beat: float  # seconds
    bar: int  # sixteenths
    swing: float
    tonic: int
    scale: tuple[int, ...]
    tuning: float  # semitones
    roots: list[int]  # a scale degree for each half bar
    lead_in: float  # seconds of the first bar that pass before the audio starts

    @property
    def steps(self) -> int:
        """The number of sixteenths that cover the audio."""
        return int((self.seconds + self.lead_in) / self.beat * 4) + 1

    def time(self, step: float) -> float:
        beats, part = divmod(step / 4, 1)
        return (beats + part + self.swing * min(part, 1 - part)) * self.beat - self.lead_in

    def root(self, step: int) -> int:
        return self.roots[step * 2 // self.bar % len(self.roots)]

    def key(self, degree: int) -> int:
        return self.tonic + self.scale[degree % 7] + 12 * (degree // 7)

    def degree_near(self, key: float) -> int:
        return round((key - self.tonic) * 7 / 12)

    def chord_degrees(self, step: int, low: int, high: int, tones: tuple[int, ...] = (0, 2, 4)) -> list[int]:
        """The degrees of the current chord whose keys lie in [low, high)."""
        return [d for d in range(7, 70) if (d - self.root(step)) % 7 in tones and low <= self.key(d) < high]

    def note(self, rng: Random, step: float, steps: float, key: int, velocity: float) -> Note:
        """A note on the grid, played with human error."""
        start = self.time(step) + rng.normal(0, 0.008)
        return Note(start, max(self.time(step + steps) - start, 0.04), key,
                    float(np.clip(velocity + rng.normal(0, 0.06), 0.15, 1)))


def random_plan(rng: Random, seconds: float) -> Plan:
    hold = pick(rng, (1, 2, 2, 2, 4, 4, 8))
    roots = [pick(rng, (0, 0, 0, 3, 3, 4, 4, 5, 5, 1, 2, 6)) for _ in range(16)]
    return Plan(seconds=seconds, beat=60 / log_uniform(rng, 65, 190), bar=pick(rng, (16,) * 7 + (12,)),
                swing=pick(rng, (0, 0, 0, 0, 0.15, 0.33)), tonic=int(rng.integers(12)), scale=pick(rng, SCALES),
                tuning=pick(rng, (rng.normal(0, 0.06), rng.uniform(-0.5, 0.5))),
                roots=[root for root in roots for _ in range(hold)], lead_in=rng.uniform(0, 0.3))


def tuning_of(keys: Array) -> float:
    """How far sung keys, 0 in rests, lie from the piano's."""
    return float(np.angle(np.exp(2j * np.pi * keys[keys > 0]).sum()) / (2 * np.pi))


def pitch_classes(keys: Array, tuning: float) -> Array:
    """Frames by twelve: 1 where that note is sung."""
    return (np.round(keys - tuning)[:, None] % 12 == np.arange(12)) * (keys > 0)[:, None]


def accompanying(rng: Random, plan: Plan, keys: Array) -> Plan:
    """The plan with a key and chords that suit what is sung, so that overtones coincide as they do in real songs."""
    tuning = tuning_of(keys)
    sung = pitch_classes(keys, tuning)
    tonic = max(range(12), key=lambda t: sung[:, (t + np.array(plan.scale)) % 12].sum() + 15 * rng.random())
    plan, hold = replace(plan, tuning=tuning, tonic=tonic), pick(rng, (1, 2, 2, 2, 4))
    roots = []
    for step in range(0, plan.steps, plan.bar // 2 * hold):
        first, end = (max(int(plan.time(s) * RATE / HOP), 0) for s in (step, step + plan.bar // 2 * hold))
        heard = sung[first:end].sum(axis=0) / max(end - first, 1)
        fits = [sum(heard[plan.key(root + third) % 12] for third in (0, 2, 4)) for root in range(7)]
        roots += [int(np.argmax(fits + 0.12 * rng.gumbel(size=7) + (0.15, 0, 0, 0.1, 0.1, 0.05, -0.1)))] * hold
    return replace(plan, roots=roots)
