"""Singers, real and synthetic, produced as in a studio."""
import numpy as np

from audio import HOP, Array, Random, hertz, log_uniform, normalised, pick, resampled, wander
from music import arrange, effects, pitch, recasting, recordings, singer, speech, studio
from music.harmony import Note, Plan
from music.part import FRAMES, LENGTH, Part
from music.recordings import Recordings

SPEAKING = 0.16
FEWEST_SUNG = FRAMES // 8


def doubled(rng: Random, sound: Array) -> Array:
    """Stands for a second take: a little late, and never by the same amount."""
    late = np.interp(np.arange(LENGTH) / HOP, np.arange(FRAMES), 900 + 260 * wander(rng, FRAMES, 14))
    return np.interp(np.arange(LENGTH) - late, np.arange(LENGTH), sound).astype(np.float32)


def produced(rng: Random, sound: Array, keys: Array, spread: float = 0.15) -> Array:
    if rng.random() < 0.25:
        sound = effects.roughened(rng, sound, np.repeat(hertz(keys), HOP))
    if rng.random() < 0.25:
        sound = effects.saturated(rng, sound, log_uniform(rng, 0.3, 1.5))
    if (blur := rng.random()) < 0.22:
        sound = (effects.frayed if blur < 0.15 else effects.chorused)(rng, sound)
    if rng.random() < 0.15:
        sound = effects.echoed(rng, sound)
    effort = rng.uniform(-3, 9)  # a belted note has less fundamental and more presence
    curve = (effects.high_pass(log_uniform(rng, 60, 240), 2) + effects.bell(7000, 1.3, rng.uniform(-5, 6))
             + effects.bell(log_uniform(rng, 900, 2800), 1.2, effort))
    sound = studio.polished(rng, sound, curve)
    double = rng.uniform(0.4, 1) * doubled(rng, sound) if rng.random() < 0.2 else None
    return studio.in_a_room(rng, studio.placed(rng, sound, spread, double), 0.6, 0.4)


def recorded(rng: Random, real: Recordings) -> Part:
    """A real singer, or now and then an actor, who then raps, shouts or sings."""
    if rng.random() < SPEAKING:
        transposed = rng.uniform(-4, 7)
        stereo = speech.lines(rng, 2 ** (transposed / 12))
    else:
        transposed = rng.uniform(-6, 4.5)
        stereo = recordings.excerpt(real.draw(rng, "vocals"), rng.random(), 2 ** (transposed / 12))
    stereo = recordings.phrased(rng, stereo)
    keys = pitch.track(stereo.mean(axis=0))
    if np.count_nonzero(keys) >= FEWEST_SUNG:
        stereo, keys = recasting.recast(rng, stereo, keys, transposed)
    if np.count_nonzero(keys) < FEWEST_SUNG:
        return recorded(rng, real)
    wide = (stereo[0] != stereo[1]).any()
    finished = stereo if wide and rng.random() < 0.6 else produced(rng, stereo.mean(axis=0), keys)
    return Part("vocals", finished, keys[:, None], -0.5, 6)


def in_harmony(rng: Random, lead: Part) -> Part:
    """The lead again at another pitch. Short pieces are repitched one by one, so that it keeps time."""
    assert lead.keys is not None
    interval, size = pick(rng, (-5, -4, -3, 3, 4, 5)), 8 * HOP
    source, sound = np.pad(lead.sound.mean(axis=0), size), np.zeros(LENGTH + 2 * size, np.float32)
    for first in range(size // 2, LENGTH, size // 2):
        piece = resampled(source[None, first + int(size / 2 * (1 - 2 ** (interval / 12))):], 2 ** (interval / 12), size)
        sound[first:first + size] += piece[0] * np.hanning(size)
    keys = (lead.keys + interval) * (lead.keys > 0)
    return Part("vocals", produced(rng, sound[size:-size], keys[:, 0], 0.8), keys, -7, 1)


def synthetic(rng: Random, notes: list[Note], tuning: float, decibels: float, spoken: bool = False) -> Part:
    sound, sung = singer.sing(rng, notes, tuning, LENGTH, spoken)
    sung = sung[::len(sung) // FRAMES]
    keys = ((69 + 12 * np.log2(np.maximum(sung, 1) / 440)) * (sung > 0)).astype(np.float32)
    lead = decibels > -3
    return Part("vocals", produced(rng, normalised(sound), keys, 0.15 if lead else 0.8), keys[:, None], decibels,
                6 if lead else 1)


def synthetic_singers(rng: Random, plan: Plan) -> list[Part]:
    if rng.random() < 0.12:
        key = int(rng.integers(45, 60))
        rap = [plan.note(rng, step, steps, key + int(rng.integers(-2, 3)), 0.8)
               for step, steps, _ in arrange.rhythm(rng, plan, (2,) if plan.beat < 0.55 else (1, 1, 2))]
        return [synthetic(rng, [note for note in rap if rng.random() < 0.85], plan.tuning, -1, spoken=True)]
    tunes = [arrange.melody(rng, plan, rng.triangular(47, 61, 74), 1.3)]
    if rng.random() < 0.2:
        tunes.append(arrange.harmonised(plan, tunes[0], pick(rng, (2, 2, -2, -3, 4, -5))))
    return [synthetic(rng, notes, plan.tuning, decibels) for notes, decibels in zip(tunes, (-1, -6))]
