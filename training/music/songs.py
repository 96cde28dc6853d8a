"""Puts songs together. Like is mixed with like, so that a part's name alone does not give it away."""
from dataclasses import replace
from typing import Callable

import numpy as np

from audio import Random, log_uniform, normalised, pick, random_seed
from music import arrange, backings, band, beats, composed, effects, harmony, mimics, pitch, recordings, voices
from music.harmony import Plan
from music.part import SECONDS, Part
from music.recordings import Recordings

# General MIDI programs, counted from 0.
KEYS = (0, 0, 0, 1, 2, 3, 4, 4, 5, 6, 7, 11, 16, 17, 18, 21, 46, 61, 62, 81, 90, 105)
PADS = (16, 17, 18, 19, 20, 21, 44, 48, 48, 49, 50, 51, 61, 63, 88, 89, 90, 92, 95)
LEADS = (0, 4, 8, 9, 11, 12, 13, 16, 18, 19, 21, 22, 40, 41, 42, 48, 56, 57, 59, 60, 64, 65, 66, 68, 71, 72, 73, 74,
         75, 79, 80, 81, 84)
QUARTET = {71: (40, 40, 73, 68, 56, 64, 71), 64: (71, 71, 40, 41, 65, 69, 60), 58: (66, 65, 41, 42, 57, 60, 71),
           49: (70, 70, 42, 42, 67, 57, 58)}  # by the middle of each seat's range


def rhythm_guitar(rng: Random, plan: Plan) -> Part:
    drive, style = band.random_drive(rng), rng.random()
    if style < (0.15 if drive else 0.45):
        return band.recorded_strums(rng, plan, drive)
    if style < 0.5:
        notes = arrange.riff(rng, plan, pick(rng, (38, 40, 40, 45, 50)), rng.random() < 0.5)
    elif style > 0.85 and drive < 4:
        notes = arrange.arpeggio(rng, plan)
    else:
        notes = arrange.strummed(rng, plan, rng.random() < drive / 5)
    return band.guitar(rng, notes, plan.tuning, drive, 0.25 if style < 0.5 else 0.06)


def keyboard(rng: Random, plan: Plan, sustaining: float = 0.35) -> Part:
    sustained = rng.random() < sustaining
    picked = not sustained and rng.random() < 0.3
    notes = arrange.arpeggio(rng, plan) if picked else arrange.chords(rng, plan, sustained)
    return band.instrument(rng, pick(rng, PADS if sustained else KEYS), notes, plan.tuning, -3, False)


def soloist(rng: Random, plan: Plan) -> Part:
    notes = arrange.melody(rng, plan, rng.uniform(54, 80), 0.7)
    if rng.random() < 0.45:
        return replace(band.guitar(rng, notes, plan.tuning, log_uniform(rng, 0.3, 30), 0.4), decibels=-3)
    return band.instrument(rng, pick(rng, LEADS), notes, plan.tuning, -2, True)


def recorded_instruments(rng: Random, real: Recordings) -> Part:
    """Its low end is taken out, since it may hold a bass."""
    sound = recordings.excerpt(real.draw(rng, "other"), rng.random(), 2 ** rng.uniform(-0.25, 0.25))
    curve = effects.high_pass(log_uniform(rng, 180, 300), 4)
    return Part("other", normalised(np.stack([effects.equalised(side, curve) for side in sound])), None, -2, 0.4)


def backing_singers(rng: Random, real: Recordings, lead: Part) -> Part:
    if (kind := rng.random()) < 0.4 and "backing" in real.files:
        sound = recordings.excerpt(real.draw(rng, "backing"), rng.random(), 2 ** rng.uniform(-0.25, 0.2))
        return Part("vocals", recordings.phrased(rng, sound), None, -7, 0.2)
    return voices.in_harmony(rng, lead) if kind < 0.6 else replace(voices.recorded(rng, real), decibels=-3)


def singers(rng: Random, real: Recordings) -> list[Part]:
    lead = voices.recorded(rng, real)
    return [lead, *([backing_singers(rng, real, lead)] if rng.random() < 0.25 else []), *mimics.beside(rng, lead)]


def some_of(rng: Random, plan: Plan, *players: tuple[Callable[[Random, Plan], Part], float]) -> list[Part]:
    return [play(rng, plan) for play, chance in players if rng.random() < chance]


def group(rng: Random, real: Recordings) -> list[Part]:
    plan, voice = harmony.random_plan(rng, SECONDS), rng.random()
    parts = [] if voice > 0.9 else singers(rng, real) if voice < 0.65 and "vocals" in real.files else (
        voices.synthetic_singers(rng, plan))
    if parts and voice < 0.65 and parts[0].keys is not None:
        plan = harmony.accompanying(rng, plan, parts[0].keys[:, 0])
    parts.append(band.drums(rng, beats.beat(rng, plan)) if rng.random() < 0.84
                 else band.recorded_drums(rng, real.files.get("drums", [])))
    low = arrange.bass_line(rng, plan) if rng.random() < 0.8 else arrange.riff(rng, plan, 28, fifths=False)
    parts.append(band.bass(rng, low, plan.tuning))
    parts += some_of(rng, plan, (rhythm_guitar, 0.88), (rhythm_guitar, 0.25), (keyboard, 0.35),
                     (soloist, 0.25 + (voice > 0.9)))
    return parts + ([recorded_instruments(rng, real)] if "other" in real.files and rng.random() < 0.14 else [])


def composition(rng: Random, real: Recordings, validating: bool) -> list[Part]:
    tracks, tuning = composed.excerpt(rng, validating), rng.normal(0, 0.1)
    parts = singers(rng, real) if "vocals" in real.files and rng.random() < 0.6 else []
    if parts and parts[0].keys is not None:
        tracks, tuning = composed.accompanying(tracks, parts[0].keys[:, 0]), harmony.tuning_of(parts[0].keys[:, 0])
    for track in tracks[:4 if parts else None]:
        solo = np.mean([b.start > a.start + 0.5 * a.length for a, b in zip(track.notes, track.notes[1:])]) > 0.85
        if track.program == composed.DRUMS:
            parts.append(band.drums(rng, track.notes))
        elif 32 <= track.program < 40 or (solo and np.median([note.key for note in track.notes]) < 45):
            parts.append(band.bass(rng, track.notes, tuning))
        elif 24 <= track.program < 32 or rng.random() < 0.25:
            parts.append(replace(band.guitar(rng, track.notes, tuning, band.random_drive(rng), 0.08), decibels=-2))
        else:
            program = 48 if 52 <= track.program < 55 else track.program  # a choir would pass for vocals
            parts.append(band.instrument(rng, program, track.notes, tuning, -2.5, bool(solo)))
    return parts


def karaoke(rng: Random, real: Recordings, validating: bool) -> list[Part]:
    parts = singers(rng, real)
    assert parts[0].keys is not None
    return [*parts, backings.under(rng, parts[0].keys[:, 0], validating)]


def in_front(rng: Random, plan: Plan) -> Part:
    """A part that plays chords, as loud as a singer and as much wanted."""
    return replace(rhythm_guitar(rng, plan) if rng.random() < 0.35 else keyboard(rng, plan, 0.65), decibels=1, wanted=4)


def playing_along(rng: Random, validating: bool) -> list[Part]:
    part = pick(rng, (in_front, in_front, soloist))(rng, harmony.random_plan(rng, SECONDS))
    if part.keys is None or not part.keys.any():
        return playing_along(rng, validating)
    return [replace(part, decibels=1), backings.under(rng, part.keys[:, 0], validating)]


def combo(rng: Random) -> list[Part]:
    """A band without a singer."""
    plan = harmony.random_plan(rng, SECONDS)
    parts = [band.drums(rng, beats.beat(rng, plan)), band.bass(rng, arrange.bass_line(rng, plan), plan.tuning)]
    return parts + some_of(rng, plan, (in_front, 1), (rhythm_guitar, 0.6), (keyboard, 0.5), (soloist, 0.4))


def guitar_band(rng: Random, real: Recordings) -> list[Part]:
    """Several guitars, often distorted, doubled, on one riff and through one amplifier, so that no cell is one's."""
    plan, drive = harmony.random_plan(rng, SECONDS), pick(rng, (band.random_drive(rng), log_uniform(rng, 4, 40)))
    front = singers(rng, real) if "vocals" in real.files and rng.random() < 0.7 else []
    if front and front[0].keys is not None:
        plan = harmony.accompanying(rng, plan, front[0].keys[:, 0])
    riffs = [arrange.riff(rng, plan, pick(rng, (36, 38, 40)), rng.random() < 0.6), arrange.strummed(rng, plan, True),
             arrange.melody(rng, plan, rng.uniform(58, 76), 0.3)]
    low = arrange.bass_line(rng, plan) if rng.random() < 0.5 else [replace(n, key=n.key - 12) for n in riffs[0]]
    rig = pick(rng, (None, None, random_seed(rng)))
    guitars = [band.guitar(rng, pick(rng, riffs), plan.tuning, drive, 0.15, 0.5, rig)
               for _ in range(pick(rng, (1, 2, 2, 3)))]
    return [*front, band.drums(rng, beats.beat(rng, plan)), band.bass(rng, low, plan.tuning),
            *(replace(guitar, wanted=6) for guitar in guitars), *some_of(rng, plan, (keyboard, 0.3))]


def quartet(rng: Random) -> list[Part]:
    plan, choir = harmony.random_plan(rng, SECONDS), rng.random() < 0.12
    parts: list[Part] = []
    notes: list[harmony.Note] = []
    for centre, programs in QUARTET.items():
        notes = arrange.chorale_line(rng, plan, centre + int(rng.integers(-2, 3)), notes)
        parts.append(voices.synthetic(rng, notes, plan.tuning, 0) if choir
                     else band.instrument(rng, pick(rng, programs), notes, plan.tuning, 0, True))
    return parts


def multitrack(rng: Random, real: Recordings) -> list[Part]:
    place, parts = rng.random(), []
    for path in pick(rng, list(real.songs.values())):
        sound = recordings.excerpt(path, place)
        if sound.std() > 1e-3:
            keys = pitch.track(sound.mean(axis=0))[:, None] if path.stem in ("vocals", "bass") else None
            parts.append(Part(path.stem, normalised(sound), keys, 20 * np.log10(sound.std() / 0.05),
                              5 if path.stem == "vocals" else 2))
    return parts


def render(rng: Random, real: Recordings, validating: bool) -> list[Part]:
    kind = rng.random()
    parts = (multitrack(rng, real) if rng.random() < min(len(real.songs) / 100, 0.6)
             else quartet(rng) if kind < 0.1 else composition(rng, real, validating) if kind < 0.28
             else karaoke(rng, real, validating) if kind < 0.48 and "vocals" in real.files
             else playing_along(rng, validating) if kind < 0.54 else combo(rng) if kind < 0.63
             else guitar_band(rng, real) if kind < 0.78 else group(rng, real))
    parts = [part for part in parts if np.isfinite(part.sound).all() and part.sound.std() > 0.5]
    return parts if len(parts) > 1 else render(rng, real, validating)
