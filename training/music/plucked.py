"""Plucked strings made from decaying partials: every call builds another guitar or bass."""
import numba
import numpy as np

from audio import RATE, Array, Random, add_at, hertz, log_uniform, normalised
from music import effects
from music.harmony import Note
from music.soundfont import BEND_STEP


@numba.njit(fastmath=True, cache=True)
def ring(states: Array, poles: Array, length: int) -> Array:
    """The sum of damped sinusoids."""
    real, imaginary = states.real.copy(), states.imag.copy()
    cosine, sine = poles.real.copy(), poles.imag.copy()
    sound = np.empty(length, np.float32)
    for n in range(length):
        total = 0.0
        for k in range(len(real)):
            total += imaginary[k]
            real[k], imaginary[k] = (real[k] * cosine[k] - imaginary[k] * sine[k],
                                     real[k] * sine[k] + imaginary[k] * cosine[k])
        sound[n] = total
    return sound


def pick_noise(rng: Random, notes: list[Note], length: int) -> Array:
    """The scrape of the pick and the knock of the body, which keep a strum from passing for a drum."""
    bursts, fade = np.zeros(length, np.float32), np.exp(-np.arange(4000) / log_uniform(rng, 150, 900))
    for note in notes:
        add_at(bursts, fade * note.velocity * rng.lognormal(0, 0.4), int(note.start * RATE))
    curve = (effects.low_pass(log_uniform(rng, 200, 12000), 1) + effects.high_pass(80, 2) + effects.ripple(rng, 5, 0.4)
             + effects.bell(rng.uniform(85, 125), 0.25, rng.uniform(0, 22)))
    return normalised(effects.equalised(bursts * rng.standard_normal(length, dtype=np.float32), curve))


def play(rng: Random, notes: list[Note], bend: Array, bass: bool) -> Array:
    """`bend` is in semitones, one value every BEND_STEP samples."""
    length = len(bend) * BEND_STEP
    clock = np.cumsum(np.repeat(2 ** (bend / 12), BEND_STEP))  # how far the strings have rung at each sample
    pluck, pickup, slope = rng.uniform(0.08, 0.3), rng.uniform(0.06, 0.25), rng.uniform(0.9, 1.9 if bass else 1.4)
    corner = log_uniform(rng, 300, 3000) if bass else log_uniform(rng, 2000, 7000)
    sustain, damping = log_uniform(rng, 0.25 if bass else 0.5, 3), log_uniform(rng, 0.001, 0.015 if bass else 0.004)
    stiffness, click = log_uniform(rng, 1e-5, 2e-4), log_uniform(rng, 0.02, 0.4)
    release = int(log_uniform(rng, 0.015, 0.08) * RATE)
    detune = rng.normal(0, rng.uniform(0.03, 0.12), 128)
    track = np.zeros(length, np.float32)
    for note in notes:
        order = np.arange(1, 49)
        partials = hertz(note.key + detune[note.key]) * order * np.sqrt(1 + stiffness * order**2)
        levels = (np.sin(np.pi * order * pluck * rng.uniform(0.9, 1.1)) * np.sin(np.pi * order * pickup) / order**slope
                  / (1 + (partials / corner / note.velocity) ** 2) * (partials < 16000) * rng.lognormal(0, 0.2, 48))
        decay = np.minimum((1 / sustain + damping * partials) * (4 if note.length < 0.12 else 1), 150)
        samples = int(note.length * RATE) + release
        states = levels / np.linalg.norm(levels) * np.exp(1j * rng.normal(0, 0.5, 48))
        sound = ring(states, np.exp((2j * np.pi * partials - decay) / RATE), samples)
        scrape = np.convolve(rng.standard_normal(900), np.hanning(int(RATE / corner) + 3), "same")
        sound[:900] += click * scrape / scrape.std() * np.exp(-np.arange(900) / 200)
        sound[:60] *= np.linspace(0, 1, 60)
        sound[-release:] *= np.linspace(1, 0, release) ** 2
        first = int(np.clip(note.start * RATE, 0, length - 1))
        bent = np.interp(clock[first:first + samples] - clock[first], np.arange(samples), sound, right=0)
        add_at(track, bent * note.velocity**1.5, first)
    return track
