"""A subtractive synthesizer with random settings: two detuned oscillators, a resonant filter and two envelopes."""
import numba
import numpy as np

from audio import RATE, Array, Random, add_at, hertz, log_uniform, pick
from music.harmony import Note
from music.soundfont import BEND_STEP

TABLE = 2048


@numba.njit(fastmath=True, cache=True)
def tone(table: Array, steps: Array, detune: float, second: float, cutoffs: Array, damping: float) -> Array:
    """`steps` is the pitch in turns a sample, and `cutoffs` is in radians a sample."""
    sound, one, two, low, band = np.empty(len(steps), np.float32), 0.0, 0.3, 0.0, 0.0
    for n in range(len(steps)):
        one, two = one + steps[n] * TABLE, two + steps[n] * detune * TABLE
        low += cutoffs[n] * band
        band += cutoffs[n] * (table[int(one) % TABLE] + second * table[int(two) % TABLE] - low - damping * band)
        sound[n] = low
    return sound


def play(rng: Random, notes: list[Note], bend: Array, bass: bool) -> Array:
    ratios, order = np.repeat(2 ** (bend / 12), BEND_STEP), np.arange(1, 61)
    shape = pick(rng, (1 / order, order % 2 / order, np.sin(rng.uniform(0.3, 1.4) * order) / order, order**-2.5,
                       rng.lognormal(0, 1, 60) / order**1.5))
    detune, second = pick(rng, (1, 1, 2)) * 2 ** (rng.uniform(0.02, 0.2) / 12), pick(rng, (0, 0.5, 1))
    base, sweep = log_uniform(rng, 120, 1200) * (1 if bass else 5), pick(rng, (0, log_uniform(rng, 1, 10)))
    fall, damping = log_uniform(rng, 0.04, 0.5), rng.uniform(0.3, 1.4)
    attack = log_uniform(rng, 0.002, 0.01 if bass else 0.15)
    sustain, release = rng.uniform(0.2, 1), log_uniform(rng, 0.01, 0.08 if bass else 0.3)
    track = np.zeros(len(ratios), np.float32)
    for note in notes:
        first = int(np.clip(note.start * RATE, 0, len(ratios) - 1))
        steps = hertz(note.key) / RATE * ratios[first:first + int((note.length + release) * RATE)]
        time = np.arange(len(steps), dtype=np.float32) / RATE
        table = np.fft.irfft(np.concatenate([[0], 1j * shape * (order * steps[0] * detune < 0.4)]), TABLE)
        fading = np.exp(-time / fall)
        cutoffs = np.minimum(2 * np.pi / RATE * max(base, hertz(note.key)) * (1 + sweep * fading), 0.8)
        level = np.minimum(np.minimum(time / attack, time[::-1] / release), 1) * (sustain + (1 - sustain) * fading)
        add_at(track, tone(table, steps, detune, second, cutoffs, damping) * level * note.velocity, first)
    return track
