"""Plays notes on each kind of instrument, with a sound and a chain of effects that are new every time."""
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy import ndimage

from audio import RATE, Array, Random, log_uniform, normalised, pick, random_seed, wander
from music import beats, effects, kits, playing, plucked, plugins, recordings, sampler, soundfont, strums, studio
from music import synthesizer
from music.harmony import Note, Plan
from music.part import BENDS, LENGTH, Part, keys_of

# General MIDI programs, counted from 0.
GUITARS = (24, 25, 25, 25, 26, 27, 27, 27, 28)
BASSES = (32, 32, 33, 33, 33, 34, 34, 35, 36, 37, 38, 39, 43)
FAMILIES = {24: "keys", 40: "plucked", 45: "bowed", 48: "plucked", 56: "bowed", 64: "brass", 72: "reed", 80: "flute",
            104: "keys", 128: "plucked"}  # of the programs below each number
LOOPS = (*(kits.SONIC_PI / f"loop_{name}.flac" for name in ("amen_full", "breakbeat", "compus", "safari", "tabla")),
         *(sampler.LMMS / "beats" / f"{name}.ogg" for name in ("break01", "break02", "break03", "jungle01")))


def family_of(program: int) -> str:
    return next(name for end, name in FAMILIES.items() if program < end)


def sampled(rng: Random, program: int, notes: list[Note], bend: Array) -> Array:
    """Plays other keys bent back to pitch, so that one set of samples gives more timbres."""
    shift = int(rng.integers(-3, 4))
    moved = [replace(note, key=note.key + shift) for note in notes]
    if sampler.instruments(program) and rng.random() < 0.25:
        return sampler.play(rng, program, moved, bend - shift)
    return soundfont.play(pick(rng, soundfont.GENERAL), program, moved, bend - shift)


def drums(rng: Random, notes: list[Note]) -> Part:
    bend = np.full(BENDS, rng.normal(0, 1.5))
    if rng.random() < 0.72:
        sound = kits.play(rng, [replace(n, key=beats.NEAREST.get(n.key, n.key)) for n in notes], LENGTH)
    elif rng.random() < 0.4:
        sound = soundfont.play(pick(rng, ("Black_Pearl_4_LV2.sf2", "Red_Zeppelin_4_LV2.sf2")), 0, notes, bend)
    else:
        sound = soundfont.play(pick(rng, soundfont.WITH_KITS), pick(rng, (0, 8, 16, 24, 25, 32, 40)), notes, bend,
                               soundfont.DRUM_BANK)
    if rng.random() < 0.3:
        sound = effects.saturated(rng, sound, log_uniform(rng, 0.1, 0.6))
    sound = studio.polished(rng, sound, effects.high_pass(log_uniform(rng, 15, 45), 2)
                            + effects.bell(45, 0.5, rng.uniform(0, 8)) + effects.bell(650, 1, rng.uniform(-1, 7)))
    cymbals = effects.equalised(sound, effects.high_pass(2500, 1) + effects.ripple(rng, 4, 0.5))
    side = rng.uniform(0, 0.6) * np.roll(cymbals, int(rng.integers(60)))
    return Part("drums", studio.in_a_room(rng, np.stack([sound + side, sound - side]), 0.2, 0.1), None, -1, 2.2)


def recorded_drums(rng: Random, files: list[Path]) -> Part:
    path = pick(rng, files if files and rng.random() < 0.6 else LOOPS)
    return Part("drums", normalised(recordings.excerpt(path, rng.random(), 2 ** rng.uniform(-0.3, 0.2))), None, -1, 2.2)


def bass(rng: Random, notes: list[Note], tuning: float) -> Part:
    bend, source = playing.fretted(rng, tuning, notes, 0.1), rng.random()
    sound = normalised(plucked.play(rng, notes, bend, bass=True) if source < 0.35
                       else synthesizer.play(rng, notes, bend, bass=True) if source < 0.45
                       else sampled(rng, pick(rng, BASSES), notes, bend))
    if rng.random() < 0.55:
        thump = effects.equalised(plucked.pick_noise(rng, notes, LENGTH), effects.low_pass(250, 1))
        sound += log_uniform(rng, 0.05, 0.4) * normalised(thump)
    if (amplifier := rng.random()) < 0.25:
        sound = effects.saturated(rng, sound, log_uniform(rng, 0.3, 3))
    elif amplifier < 0.4:
        sound = sound + rng.uniform(0.3, 1.5) * plugins.amplified(rng, sound, log_uniform(rng, 0.3, 5))
    curve = (effects.high_pass(log_uniform(rng, 25, 100), 2) + effects.low_pass(log_uniform(rng, 400, 6000), 2)
             + effects.bell(log_uniform(rng, 60, 280), 0.7, rng.uniform(0, 7)))
    stereo = studio.placed(rng, studio.polished(rng, sound, curve), 0.08)
    return Part("bass", studio.in_a_room(rng, stereo, 0.1, 0.8), keys_of(notes, bend), -0.5, 2.5)


def random_drive(rng: Random) -> float:
    return pick(rng, (0, log_uniform(rng, 0.2, 1), log_uniform(rng, 1, 5), log_uniform(rng, 4, 40)))


def amplified(rng: Random, sound: Array, drive: float) -> Array:
    if drive > 3 and rng.random() < 0.5:  # strings that ring along, and noise that the clipping mixes with the notes
        rattle = effects.equalised(rng.standard_normal(LENGTH, np.float32), effects.low_pass(1500, 1))
        level = np.sqrt(ndimage.uniform_filter1d(sound**2, 1000).clip(0))
        sound = sound + log_uniform(rng, 0.05, 0.5) * level * normalised(rattle)
    if drive:
        sound = pick(rng, (effects.amplified, plugins.amplified))(rng, sound, drive)
    if drive > 1 and rng.random() < 0.65:
        sound = effects.frayed(rng, sound)
    if (pedal := rng.random()) < 0.2:
        sound = (effects.chorused if pedal < 0.1 else plugins.phased if pedal < 0.14 else effects.with_wah)(rng, sound)
    curve = (effects.high_pass(log_uniform(rng, 45, 140), 2) + effects.bell(125, 0.8, rng.uniform(0, 9))
             + effects.bell(7000, 1, rng.uniform(0, 8))
             + effects.bell(log_uniform(rng, 2000, 4000), 1.1, rng.uniform(0, 15 if drive > 3 else 7)))
    return studio.polished(rng, sound, curve)


def guitar_take(rng: Random, notes: list[Note], bend: Array, drive: float, rig: int) -> Array:
    """`rig` is the seed of the amplifier's, the pedals' and the equalizer's settings."""
    if rng.random() < 0.4:
        sound = plucked.play(rng, notes, bend, bass=False)
    elif drive > 3 and rng.random() < 0.2:
        sound, drive = sampled(rng, pick(rng, (29, 30)), notes, bend), 0.7
    else:
        sound = sampled(rng, pick(rng, GUITARS), notes, bend)
    sound = normalised(sound) + log_uniform(rng, 0.04, 0.6) * plucked.pick_noise(rng, notes, LENGTH)
    return amplified(np.random.default_rng(rig), sound, drive)


def guitar(rng: Random, notes: list[Note], tuning: float, drive: float, ornaments: float,
           doubling: float = 0.2, rig: int | None = None) -> Part:
    bend, rig = playing.fretted(rng, tuning, notes, ornaments), random_seed(rng) if rig is None else rig
    sound, double = guitar_take(rng, notes, bend, drive, rig), None
    if rng.random() < doubling:
        again = [replace(note, start=note.start + rng.normal(0, 0.008)) for note in notes]
        double = guitar_take(rng, again, playing.fretted(rng, tuning, again, 0.03), drive,
                             pick(rng, (rig, rig, random_seed(rng))))
    return Part("plucked", studio.in_a_room(rng, studio.placed(rng, sound, 1, double), 0.3), keys_of(notes, bend),
                -0.5, 2)


def recorded_strums(rng: Random, plan: Plan, drive: float) -> Part:
    stereo = studio.placed(rng, amplified(rng, strums.play(rng, plan, LENGTH), drive), 1)
    return Part("plucked", studio.in_a_room(rng, stereo, 0.3), None, -0.5, 1.5)


def instrument(rng: Random, program: int, notes: list[Note], tuning: float, decibels: float, solo: bool) -> Part:
    """Any other General MIDI instrument. A `solo` player has vibrato, and swells and fades."""
    family = family_of(program)
    breathing = solo and family not in ("keys", "plucked")
    bend = playing.expressive(rng, tuning, notes, 0.03) if breathing else np.full(BENDS, tuning)
    synthetic = 80 <= program < 96 and rng.random() < 0.7
    sound = synthesizer.play(rng, notes, bend, bass=False) if synthetic else sampled(rng, program, notes, bend)
    if breathing:  # a louder note is also brighter
        swell = np.repeat(wander(rng, BENDS, RATE / 2 / soundfont.BEND_STEP), soundfont.BEND_STEP).astype(np.float32)
        treble = effects.equalised(sound, effects.high_pass(log_uniform(rng, 700, 2000), 1))
        sound = np.exp(0.2 * swell) * (sound + 0.25 * swell * treble)
    if family == "keys" and rng.random() < 0.2:  # a rotating speaker or a chorus makes it waver as a voice does
        sound = effects.chorused(rng, sound)
    if rng.random() < 0.08:
        sound = effects.echoed(rng, sound)
    curve = effects.high_pass(log_uniform(rng, 40, 140), 2) + effects.ripple(rng, 2, 0.3)
    stereo = studio.placed(rng, studio.polished(rng, sound, curve), 0.9)
    return Part(family, studio.in_a_room(rng, stereo, 0.5), keys_of(notes, bend), decibels, 2 if solo else 1.3)
