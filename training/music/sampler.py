"""Plays notes on recordings of single notes: Freepats' instruments, and the basses and guitars of LMMS."""
import struct
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np

from audio import RATE, Array, Random, add_at, hertz, log_uniform, pick, read_mono
from music import pitch
from music.harmony import Note
from music.soundfont import BEND_STEP

FREEPATS = Path("/usr/share/midi/freepats/Tone_000")
LMMS = Path("/usr/share/lmms/samples")
# The General MIDI programs that each of LMMS's samples can stand for.
ONE_SHOTS = {"basses/bass01": range(32, 40), "basses/bass_punch01": range(36, 40), "instruments/bassslap01": (34, 36),
             "instruments/bassslap02": (34, 37), "instruments/steel_guitar01": (25, 27), "instruments/cello01": (42,),
             "instruments/flute01": (73,), "instruments/piano01": (0, 1), "instruments/trumpet01": (56,),
             "instruments/violin_fingered01": (40, 41), "instruments/e_organ01": (16, 17)}
RINGING = (*range(16), *range(24, 38), 45, 46)  # programs whose notes die away
LONGEST = 4  # seconds


@dataclass(frozen=True)
class Sample:
    sound: Array
    period: float  # of its note, in samples


def patch(path: Path) -> list[Sample]:
    """The samples of a Gravis Ultrasound patch, with their loops unrolled."""
    data, place, samples = path.read_bytes(), 239, []
    for _ in range(data[198]):
        size, first, end, rate, _, _, root = struct.unpack_from("<IIIHIII", data, place + 8)
        wide, unsigned, looped = (data[place + 55] >> bit & 1 for bit in range(3))
        sound = np.frombuffer(data, f"<{'iu'[unsigned]}{1 + wide}", size >> wide, place + 96).astype(np.float32)
        if looped and end - first > 8:
            loop = sound[first >> wide:end >> wide]
            sound = np.concatenate([sound[:first >> wide], np.tile(loop, LONGEST * rate // len(loop))])
        sound -= sound.mean()
        samples.append(Sample(sound / sound[:rate // 3].std(), 1000 * rate / root))
        place += 96 + size
    return samples


def one_shot(name: str) -> list[Sample]:
    sound = read_mono(LMMS / f"{name}.ogg")
    keys = pitch.track(sound)
    return [Sample(sound / sound[:RATE // 3].std(), RATE / hertz(np.median(keys[keys > 0])))] if keys.any() else []


@cache
def instruments(program: int) -> list[list[Sample]]:
    patches = [patch(path) for path in FREEPATS.glob(f"{program:03}_*.pat")]
    shots = [one_shot(name) for name, programs in ONE_SHOTS.items() if program in programs]
    return [samples for samples in 2 * patches + shots if samples]


def play(rng: Random, program: int, notes: list[Note], bend: Array) -> Array:
    """`bend` is in semitones, one value every BEND_STEP samples. The program must have `instruments`."""
    samples, clock = pick(rng, instruments(program)), np.cumsum(np.repeat(2 ** (bend / 12), BEND_STEP))
    track, release = np.zeros(len(clock), np.float32), int(log_uniform(rng, 0.03, 0.12) * RATE)
    decay = log_uniform(rng, 0.8, 4) * RATE if program in RINGING else np.inf
    for note in notes:
        period = RATE / hertz(note.key)
        sample = min(samples, key=lambda s: abs(np.log(s.period / period)))
        first = int(np.clip(note.start * RATE, 0, len(clock) - 1))
        places = (clock[first:first + int(note.length * RATE) + release] - clock[first]) * sample.period / period
        source = sample.sound[:int(places[-1]) + 2]
        left = np.arange(len(places), dtype=np.float32)
        shape = np.minimum(left[::-1] / release, 1) ** 2 * np.exp(-left / np.float32(decay))
        add_at(track, np.interp(places, np.arange(len(source)), source, right=0) * shape * note.velocity**1.5, first)
    return track
