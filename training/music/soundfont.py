"""Plays notes on Debian's soundfonts through libfluidsynth."""
import ctypes
from functools import cache
from pathlib import Path

import numpy as np

from audio import RATE, Array
from music.harmony import Note

FOLDER = Path("/usr/share/sounds/sf2")
FLUID = "FluidR3_GM.sf2"
WITH_KITS = (FLUID, FLUID, "MuseScore_General_Full.sf2", "MuseScore_General_Full.sf2", "TimGM6mb.sf2")
GENERAL = (*WITH_KITS, "sf_GMbank.sf2")
DRUM_BANK = 128
WARNINGS = 2
BEND_STEP = 256  # samples between pitch-bend messages
BEND_RANGE = 12  # semitones


@cache
def library() -> ctypes.CDLL:
    fluid = ctypes.CDLL("libfluidsynth.so.3")
    fluid.new_fluid_settings.restype = fluid.new_fluid_synth.restype = ctypes.c_void_p
    return fluid


@cache
def synthesizer(font: str) -> ctypes.c_void_p:
    """One synthesizer a font, kept for the life of the process because fonts load slowly."""
    fluid = library()
    settings = ctypes.c_void_p(fluid.new_fluid_settings())
    for option in (b"synth.reverb.active", b"synth.chorus.active", b"synth.lock-memory"):
        fluid.fluid_settings_setint(settings, option, 0)
    synth = ctypes.c_void_p(fluid.new_fluid_synth(settings))
    fluid.fluid_set_log_function(WARNINGS, None, None)  # of a font with no drums
    if fluid.fluid_synth_sfload(synth, bytes(FOLDER / font), 1) < 0:
        raise FileNotFoundError(FOLDER / font)
    return synth


def play(font: str, program: int, notes: list[Note], bend: Array, bank: int = 0) -> Array:
    """Mono audio of BEND_STEP samples for each entry of `bend`, which is in semitones."""
    fluid, synth = library(), synthesizer(font)
    fluid.fluid_synth_system_reset(synth)
    if fluid.fluid_synth_program_select(synth, 0, 1, bank, program):
        raise LookupError(f"{font} has no program {program} in bank {bank}")
    fluid.fluid_synth_pitch_wheel_sens(synth, 0, BEND_RANGE)
    events: list[list[tuple[int, int]]] = [[] for _ in bend]
    for note in notes:
        first = max(round(note.start * RATE / BEND_STEP), 0)
        last = max(round((note.start + note.length) * RATE / BEND_STEP) - 2, first + 1)
        for step, velocity in ((first, int(note.velocity * 127)), (last, 0)):
            if step < len(events):
                events[step].append((velocity, note.key))
    wheel = np.clip(8192 + bend * 8192 / BEND_RANGE, 0, 16383).astype(int).tolist()
    stereo = np.zeros((len(bend) * BEND_STEP, 2), np.float32)
    out = ctypes.c_void_p(stereo.ctypes.data)
    for step, due in enumerate(events):
        for velocity, key in sorted(due):
            fluid.fluid_synth_noteon(synth, 0, key, velocity)
        fluid.fluid_synth_pitch_bend(synth, 0, wheel[step])
        offset = 2 * step * BEND_STEP
        fluid.fluid_synth_write_float(synth, BEND_STEP, out, offset, 2, out, offset + 1, 2)
    # The synthesizer fades its last voices out after a reset; keep that from the next call.
    fluid.fluid_synth_all_sounds_off(synth, -1)
    mono = stereo[:, 0] + stereo[:, 1]
    fluid.fluid_synth_write_float(synth, BEND_STEP, out, 0, 2, out, 1, 2)
    return mono
