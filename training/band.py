"""Renders each part of a song: an arrangement, an instrument and a chain of effects."""
from typing import Callable

import numpy as np

import arrange
import beats
import effects
import kits
import plucked
import singer
import soundfont
import strums
from audio import HOP, RATE, Array, Random, hertz, log_uniform, normalised, pick, wander
from harmony import Note, Plan
from soundfont import BEND_STEP

Part = tuple[Array, Array]  # audio, and pitch in hertz every BEND_STEP samples
Player = Callable[[Random, Plan], Part]

# General MIDI programs, counted from 0.
GUITARS = (24, 25, 25, 25, 26, 27, 27, 27, 28)
KEYS = (0, 0, 0, 1, 2, 3, 4, 4, 5, 6, 7, 11, 16, 17, 18, 21, 46, 61, 62, 81, 90, 105)
PADS = (16, 17, 18, 19, 20, 21, 44, 48, 48, 49, 50, 51, 61, 63, 88, 89, 90, 92, 95)
BASSES = (32, 32, 33, 33, 33, 34, 34, 35, 36, 37, 38, 39, 43)
LEADS = (0, 4, 8, 9, 11, 12, 13, 16, 18, 19, 21, 22, 40, 41, 42, 48, 56, 57, 59, 60, 64, 65, 66, 68, 71, 72, 73, 74,
         75, 79, 80, 81, 84)
QUARTET = ((40, 40, 73, 68, 56, 64, 71), (71, 71, 40, 41, 65, 69, 60), (66, 65, 41, 42, 57, 60, 71),
           (70, 70, 42, 42, 67, 57, 58))
QUARTET_CENTRES = (71, 64, 58, 49)


def length_of(plan: Plan) -> int:
    return round(plan.seconds * RATE / HOP) * HOP


def steady(plan: Plan) -> Array:
    return np.full(length_of(plan) // BEND_STEP, plan.tuning)


def expressive(rng: Random, plan: Plan, notes: list[Note], bends: float) -> Array:
    """A pitch bend with a player's intonation and vibrato; `bends` is the chance of sliding into a note."""
    bend = steady(plan)
    depth, speed = pick(rng, (0, 0, 0.08, 0.15, 0.3)), rng.uniform(4.5, 7)
    for note in notes:
        first = singer.frame_of(note.start, len(bend))
        time = np.arange(len(bend) - first) / singer.FRAME_RATE
        vibrato = depth * np.minimum(time / 0.3, 1) * np.sin(2 * np.pi * speed * time)
        slide = pick(rng, (1, 2)) * np.clip(1 - time / rng.uniform(0.05, 0.15), 0, 1) * (rng.random() < bends)
        bend[first:] = plan.tuning + rng.normal(0, 0.06) + vibrato - slide
    return bend + 0.025 * wander(rng, len(bend), 30)


def fretted(rng: Random, plan: Plan, notes: list[Note], ornaments: float) -> Array:
    """The pitch of fretted strings: sharp when struck, and by the chance `ornaments` slid, bent or shaken."""
    bend, struck = steady(plan), -1.0
    sharp, ornaments = rng.uniform(0, 0.35), ornaments * rng.uniform(0, 2)
    for note in sorted(notes, key=lambda n: n.start):
        if note.start - struck < 0.06:
            continue
        first, struck = singer.frame_of(note.start, len(bend)), note.start
        time = np.arange(len(bend) - first) / singer.FRAME_RATE
        bend[first:] = plan.tuning + rng.normal(0, 0.05) + sharp * rng.uniform(0.3, 1) * np.exp(-time / 0.12)
        if rng.random() < ornaments:
            slide = -pick(rng, (1, 2, 2, -1)) * np.clip(1 - time / rng.uniform(0.05, 0.2), 0, 1)
            leave = pick(rng, (-5, -3, -2, 0.5, 1, 2)) * np.clip(2 * time / note.length - 1, 0, 1)
            shake = rng.uniform(0.15, 0.5) * np.minimum(time / 0.2, 1) * (1 - np.cos(rng.uniform(28, 44) * time))
            bend[first:] += pick(rng, (slide, leave, shake))
    return bend + rng.uniform(0.01, 0.07) * wander(rng, len(bend), 15)


def top_line(notes: list[Note], bend: Array) -> Array:
    """The pitch of the latest note, or of a chord's highest."""
    keys, struck = np.zeros(len(bend)), np.full(len(bend), -1.0)
    for note in sorted(notes, key=lambda n: n.start):
        span = slice(singer.frame_of(note.start, len(bend)), singer.frame_of(note.start + note.length, len(bend)))
        wins = (note.start - struck[span] > 0.06) | (note.key > keys[span])
        keys[span][wins], struck[span][wins] = note.key, note.start
    return hertz(keys + bend) * (keys > 0)


def sampled(rng: Random, programs: tuple[int, ...], notes: list[Note], bend: Array) -> Array:
    """Plays other keys bent back to pitch, so that one font gives more timbres."""
    shift = int(rng.integers(-3, 4))
    moved = [Note(n.start, n.length, n.key + shift, n.velocity) for n in notes]
    return soundfont.play(pick(rng, soundfont.GENERAL), pick(rng, programs), moved, bend - shift)


def finished(rng: Random, sound: Array, curve: Array, hall_chance: float) -> Array:
    sound = effects.equalised(sound, curve + effects.ripple(rng, 3, 1.3) + effects.ripple(rng, 1.5, 0.2))
    if rng.random() < 0.5:
        sound = effects.compressed(rng, sound)
    return effects.in_a_room(rng, sound, hall_chance) if rng.random() < hall_chance + 0.35 else sound


def voice(rng: Random, plan: Plan, notes: list[Note], spoken: bool = False) -> Part:
    sound, pitch = singer.sing(rng, notes, plan.tuning, length_of(plan), spoken)
    if rng.random() < 0.15:
        double, _ = singer.sing(rng, notes, plan.tuning, length_of(plan), spoken)
        sound = normalised(sound) + rng.uniform(0.3, 0.9) * normalised(double)
    if rng.random() < 0.15:
        sound = effects.saturated(rng, sound, log_uniform(rng, 0.3, 1.5))
    if rng.random() < 0.15:
        sound = effects.echoed(rng, sound)
    curve = effects.high_pass(log_uniform(rng, 60, 220), 2) + effects.bell(7000, 1.3, rng.uniform(-6, 4))
    return finished(rng, sound, curve, 0.4), pitch


def tune(plan: Plan) -> list[Note]:
    """The song's melody, the same for every part that asks."""
    rng = np.random.default_rng([plan.tonic, int(plan.beat * 1e9)])
    return arrange.melody(rng, plan, rng.triangular(47, 62, 76), 1)


def lead_voice(rng: Random, plan: Plan) -> Part:
    if rng.random() < 0.07:
        key = int(rng.integers(45, 60))
        rap = [plan.note(rng, step, steps, key + int(rng.integers(-2, 3)), 0.8)
               for step, steps, _ in arrange.rhythm(rng, plan, (2,) if plan.beat < 0.55 else (1, 1, 2))]
        return voice(rng, plan, [note for note in rap if rng.random() < 0.85], spoken=True)
    return voice(rng, plan, tune(plan))


def second_voice(rng: Random, plan: Plan) -> Part:
    return voice(rng, plan, arrange.harmonised(plan, tune(plan), pick(rng, (2, 2, -2, -3, 4, -5))))


def drums(rng: Random, plan: Plan) -> Part:
    notes, still = beats.beat(rng, plan), 0 * steady(plan)
    if rng.random() < 0.75:
        sound = kits.play(rng, notes, length_of(plan))
    elif rng.random() < 0.3:
        font = pick(rng, ("Black_Pearl_4_LV2.sf2", "Red_Zeppelin_4_LV2.sf2"))
        sound = soundfont.play(font, 0, notes, still + rng.normal(0, 1.5))
    else:
        sound = soundfont.play(pick(rng, soundfont.GENERAL), pick(rng, (0, 8, 16, 24, 25, 32, 40)), notes,
                               still + rng.normal(0, 1.5), soundfont.DRUM_BANK)
    sound = effects.reverberated(rng, sound, rng.uniform(0.15, 0.7), rng.uniform(-28, -5))
    if rng.random() < 0.3:
        sound = effects.saturated(rng, sound, log_uniform(rng, 0.1, 0.6))
    return finished(rng, sound, effects.high_pass(log_uniform(rng, 15, 50), 2), 0.2), still


def bass(rng: Random, plan: Plan) -> Part:
    notes = arrange.bass_line(rng, plan) if rng.random() < 0.8 else arrange.riff(rng, plan, 28, fifths=False)
    bend = fretted(rng, plan, notes, 0.1)
    sound = plucked.play(rng, notes, bend, bass=True) if rng.random() < 0.45 else sampled(rng, BASSES, notes, bend)
    sound = normalised(sound)
    if rng.random() < 0.4:
        thump = effects.equalised(plucked.pick_noise(rng, notes, len(sound)), effects.low_pass(250, 1))
        sound += log_uniform(rng, 0.05, 0.3) * normalised(thump)
    if rng.random() < 0.35:
        sound = effects.saturated(rng, sound, log_uniform(rng, 0.3, 3))
    curve = (effects.high_pass(log_uniform(rng, 25, 110), 2) + effects.low_pass(log_uniform(rng, 400, 6000), 2)
             + effects.bell(log_uniform(rng, 70, 280), 0.7, rng.uniform(0, 7)) + effects.ripple(rng, 2, 0.5))
    sound = effects.equalised(sound, curve)
    if rng.random() < 0.6:
        sound = effects.compressed(rng, sound)
    return effects.in_a_room(rng, sound, 0.1) if rng.random() < 0.25 else sound, top_line(notes, bend)


def guitar_take(rng: Random, notes: list[Note], bend: Array, drive: float) -> Array:
    if rng.random() < 0.45:
        sound = plucked.play(rng, notes, bend, bass=False)
    elif drive > 3 and rng.random() < 0.25:
        sound, drive = sampled(rng, (29, 30), notes, bend), 0.7
    else:
        sound = sampled(rng, GUITARS, notes, bend)
    sound = normalised(sound) + log_uniform(rng, 0.04, 0.7) * plucked.pick_noise(rng, notes, len(sound))
    return normalised(effects.amplified(rng, sound, drive) if drive else sound)


def guitar(rng: Random, plan: Plan) -> Part:
    drive = pick(rng, (0, log_uniform(rng, 0.2, 1), log_uniform(rng, 1, 5), log_uniform(rng, 4, 40)))
    style, pitch = rng.random(), 0 * steady(plan)
    if style < (0.2 if drive else 0.55):
        sound = strums.play(rng, plan, length_of(plan))
        sound = effects.amplified(rng, sound, drive) if drive else sound
    else:
        if style < 0.5:
            notes = arrange.riff(rng, plan, pick(rng, (38, 40, 40, 45, 50)), rng.random() < 0.5)
        elif style > 0.85 and drive < 4:
            notes = arrange.arpeggio(rng, plan)
        else:
            notes = arrange.strummed(rng, plan, rng.random() < drive / 5)
        bend = fretted(rng, plan, notes, 0.25 if style < 0.5 else 0.06)
        sound, pitch = guitar_take(rng, notes, bend, drive), top_line(notes, bend)
        if rng.random() < 0.35:
            again = [Note(n.start + rng.normal(0, 0.008), n.length, n.key, n.velocity) for n in notes]
            sound += guitar_take(rng, again, fretted(rng, plan, again, 0.03), drive)
    if rng.random() < 0.2:
        sound = effects.chorused(rng, sound)
    if drive and rng.random() < 0.08:
        sound = effects.with_wah(rng, sound)
    curve = (effects.high_pass(log_uniform(rng, 45, 140), 2) + effects.bell(150, 0.8, rng.uniform(0, 9))
             + effects.bell(7000, 1, rng.uniform(0, 10)))
    return finished(rng, sound, curve, 0.3), pitch


def keys(rng: Random, plan: Plan) -> Part:
    if rng.random() < 0.35:
        return guitar(rng, plan)
    sustained = rng.random() < 0.35
    picked = not sustained and rng.random() < 0.3
    notes = arrange.arpeggio(rng, plan) if picked else arrange.chords(rng, plan, sustained)
    sound = sampled(rng, PADS if sustained else KEYS, notes, steady(plan))
    if rng.random() < 0.2:
        sound = effects.chorused(rng, sound)
    return finished(rng, sound, effects.high_pass(log_uniform(rng, 40, 180), 2), 0.5), top_line(notes, steady(plan))


def solo(rng: Random, plan: Plan) -> Part:
    notes = arrange.melody(rng, plan, rng.uniform(54, 80), 0.7)
    if rng.random() < 0.45:
        bend = fretted(rng, plan, notes, 0.4)
        sound = guitar_take(rng, notes, bend, log_uniform(rng, 0.3, 30))
        sound = effects.with_wah(rng, sound) if rng.random() < 0.12 else sound
    else:
        bend = expressive(rng, plan, notes, 0.02) if rng.random() < 0.5 else steady(plan)
        sound = sampled(rng, LEADS, notes, bend)
    if rng.random() < 0.15:
        sound = effects.echoed(rng, sound)
    return finished(rng, sound, effects.high_pass(100, 2), 0.5), top_line(notes, bend)


def quartet_player(seat: int) -> Player:
    def play(rng: Random, plan: Plan) -> Part:
        notes = arrange.chorale_line(rng, plan, QUARTET_CENTRES[seat] + int(rng.integers(-2, 3)))
        bend = expressive(rng, plan, notes, 0)
        sound = sampled(rng, QUARTET[seat], notes, bend)
        sound *= np.exp(0.2 * wander(rng, len(sound), RATE / 2))
        return finished(rng, sound, effects.ripple(rng, 2, 0.3), 0.4), top_line(notes, bend)
    return play


BAND: dict[str, Player] = {"voice": lead_voice, "harmony": second_voice, "drums": drums, "bass": bass,
                           "guitar": guitar, "keys": keys, "solo": solo}
ENSEMBLE = {name: quartet_player(seat) for seat, name in enumerate(("soprano", "alto", "tenor", "low"))}
