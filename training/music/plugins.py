"""Runs the valve amplifiers, cabinets and pedals of Debian's CAPS plug-ins, through LADSPA."""
import ctypes
from functools import cache
from itertools import count, takewhile

import numpy as np

from audio import RATE, Array, Random, normalised

LIBRARY = "/usr/lib/ladspa/caps.so"
POINTER, NUMBER = ctypes.c_void_p, ctypes.c_ulong
BLOCK = 4096


class Descriptor(ctypes.Structure):
    _fields_ = [("id", NUMBER), ("label", ctypes.c_char_p), ("properties", ctypes.c_int), ("texts", POINTER * 3),
                ("ports", NUMBER), ("port_data", POINTER * 4),
                ("instantiate", ctypes.CFUNCTYPE(POINTER, POINTER, NUMBER)),
                ("connect", ctypes.CFUNCTYPE(None, POINTER, NUMBER, POINTER)),
                ("activate", ctypes.CFUNCTYPE(None, POINTER)), ("run", ctypes.CFUNCTYPE(None, POINTER, NUMBER)),
                ("unused", POINTER * 3), ("cleanup", ctypes.CFUNCTYPE(None, POINTER))]


@cache
def descriptors() -> dict[str, Descriptor]:
    describe = ctypes.CDLL(LIBRARY).ladspa_descriptor
    describe.restype = ctypes.POINTER(Descriptor)
    return {found[0].label.decode(): found[0] for found in takewhile(bool, map(describe, count()))}


def run(label: str, sound: Array, *controls: float) -> Array:
    """For a plug-in whose ports are its controls, one input and one output."""
    plugin, values = descriptors()[label], np.array(controls, np.float32)
    given = np.ascontiguousarray(sound, np.float32)
    result = np.zeros_like(given)
    handle = plugin.instantiate(ctypes.addressof(plugin), RATE)
    for port in range(len(values)):
        plugin.connect(handle, port, values[port:].ctypes.data)
    plugin.activate(handle)
    for first in range(0, len(given), BLOCK):
        plugin.connect(handle, len(values), given[first:].ctypes.data)
        plugin.connect(handle, len(values) + 1, result[first:].ctypes.data)
        plugin.run(handle, min(BLOCK, len(given) - first))
    plugin.cleanup(handle)
    return normalised(result)


def amplified(rng: Random, sound: Array, drive: float) -> Array:
    """One of nine amplifiers into one of the speaker cabinets; `drive` is as for effects.amplified."""
    bright, power, bass, middle, treble, attack, squash, cut = rng.uniform(0.1, 0.9, 8)
    pushed = float(np.clip(0.25 + 0.2 * np.log(drive), 0, 1))
    sound = run("AmpVTS", 0.15 * normalised(sound), 0, pushed, bright, power, rng.integers(9), bass, middle, treble,
                attack, squash, cut)
    return run("CabinetIV", 0.1 * sound, rng.integers(1, 25), 0)


def phased(rng: Random, sound: Array) -> Array:
    return run("PhaserII", 0.1 * normalised(sound), rng.uniform(0.1, 0.6), 0, *rng.uniform(0.2, 0.8, 3))
