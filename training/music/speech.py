"""Debian's recordings of speech: whole lines, and syllables whose vowels and consonants the singer borrows."""
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import numpy as np
from scipy import fft, ndimage, signal

from audio import RATE, Array, Random, normalised, pick, read_mono, resampled
from music.part import LENGTH

KLETTRES = Path("/usr/share/klettres")
FILLETS = Path("/usr/share/games/fillets-ng/sound")
HEDGEWARS = Path("/usr/share/games/hedgewars/Data/Sounds/voices")
STEP = 256  # samples between envelopes
SIZE = 1024  # an envelope has SIZE / 2 + 1 bins
HERTZ = fft.rfftfreq(SIZE, 1 / RATE)


@dataclass(frozen=True)
class Syllable:
    envelopes: Array  # natural-log magnitudes, frames by bins; the vowel's peak has unit power
    voicing: Array  # 0 to 1
    loudness: Array  # 1 at the vowel's peak
    pitch: Array  # semitones about the syllable's own middle
    hertz: float


@cache
def speakers() -> list[list[Path]]:
    """Recordings grouped by voice; the actors, who speak whole sentences, are listed several times."""
    readers = [sorted(folder.glob("*/*.ogg")) for folder in sorted(KLETTRES.iterdir())]
    actors = [sorted(FILLETS.glob(f"*/{language}/*-{role}-*.ogg")) for language in ("cs", "nl") for role in "mv"]
    return [files[::len(files) // 150 + 1] for files in readers + 4 * actors if len(files) > 20]


@cache
def casts() -> list[list[Path]]:
    """The lines of each game's actors."""
    return [sorted(FILLETS.glob("*/cs/*.ogg")), sorted(FILLETS.glob("*/nl/*.ogg")),
            [path for path in sorted(HEDGEWARS.glob("*/*.ogg")) if path.parent.name != "Robot"]]


def lines(rng: Random, speed: float) -> Array:
    """Two equal channels, filled with lines that follow each other in a cast's script."""
    cast = pick(rng, casts())
    speed *= 0.7 if HEDGEWARS in cast[0].parents else 1  # that game's voices are sped up
    said, place = np.zeros(0, np.float32), int(rng.integers(len(cast)))
    while len(said) < (LENGTH + 5) * speed:
        line = read_mono(cast[place % len(cast)])
        said, place = np.concatenate([said, normalised(line) if len(line) else line]), place + 1
    return resampled(np.stack([said, said]), speed, LENGTH)


@cache
def smoother(width: int) -> Array:
    return np.hanning(2 * width + 1) / width


def analyse(sound: Array) -> tuple[Array, Array, Array]:
    """Power envelopes with the harmonics smoothed away, periodicity, and pitch in hertz."""
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(sound, SIZE), 2 * SIZE)[::STEP]
    window = np.hanning(2 * SIZE).astype(np.float32)
    low = np.abs(fft.rfft(frames * window, 4 * SIZE)[:, :513]) ** 1.5
    low[:, :6] = 0
    lags = fft.irfft(low)[:, :170]  # at a quarter of the rate
    lags = lags / (lags[:, :1] + 1e-12)
    period = 22 + lags[:, 22:].argmax(axis=1)
    periodicity = ndimage.median_filter(lags[:, 22:].max(axis=1) * (1 + period / 300), 5)
    pitch = RATE / 4 / ndimage.median_filter(period, 7)
    power = np.abs(fft.rfft(frames[:, SIZE // 2:-SIZE // 2] * window[::2])) ** 2
    for row, voiced, fundamental in zip(power, periodicity > 0.45, pitch):
        width = max(round(fundamental / HERTZ[1]), 2) if voiced else 5
        if voiced:
            row[:width] = row[width]
        row[:] = np.convolve(row, smoother(width), "same")
    return ndimage.uniform_filter1d(power, 3, axis=0).clip(1e-14), periodicity, pitch


@cache
def syllables(path: Path) -> list[Syllable]:
    sound = read_mono(path)[:5 * RATE]
    if len(sound) < 4 * SIZE:
        return []
    power, periodicity, pitch = analyse(sound)
    middle = ndimage.gaussian_filter1d(10 * np.log10(power[:, 7:80].sum(axis=1)), 2)
    total = 10 * np.log10(power[:, 3:].sum(axis=1))
    voicing = np.clip((periodicity - 0.25) / 0.15, 0, 1) * (power[:, :70].sum(axis=1) > 0.3 * power.sum(axis=1))
    peaks = [p for p in signal.find_peaks(middle, middle.max() - 14, prominence=4, distance=18)[0] if voicing[p] == 1]
    if not peaks:
        return []
    cuts = [0] + [a + max(int(middle[a:b].argmin()) - 4, 1) for a, b in zip(peaks, peaks[1:])] + [len(power)]
    found = []
    for peak, first, last in zip(peaks, cuts, cuts[1:]):
        heard = first + np.flatnonzero(total[first:last] > total[peak] - 28)
        span = slice(max(heard[0], peak - 45), min(heard[-1] + 1, peak + 60))
        if span.stop - span.start >= 12:
            found.append(Syllable((0.5 * np.log(power[span] / power[peak].sum())).astype(np.float16), voicing[span],
                                  10 ** ((middle[span] - middle[peak]) / 20),
                                  np.clip(12 * np.log2(pitch[span] / pitch[peak]), -4, 4), float(pitch[peak])))
    return found


def lyrics(rng: Random, count: int, hertz: float) -> list[Syllable]:
    """Syllables of one speaker, preferring one who speaks no higher than the song goes."""
    for _ in range(4):
        files = pick(rng, speakers())
        found: list[Syllable] = []
        while len(found) < count:
            found += syllables(pick(rng, files))
        if np.median([syllable.hertz for syllable in found]) < 1.15 * hertz:
            break
    return found[:count]
