"""The partials of a line, each shifted down to 0 Hz by the line's own phase. core/dsp/partials.cpp has the same.

There a voice stands nearly still however it slides and shakes, while all else turns."""
import numba
import numpy as np
from scipy import fft

from audio import HOP, RATE, WINDOW, Array
from features import LOW_BINS

LOW_WINDOW = 2 * (LOW_BINS - 1)
LOW_RATE, LOW_HOP = RATE * LOW_WINDOW / WINDOW, HOP * LOW_WINDOW // WINDOW
PARTIALS, STEP = 20, 48  # samples from frame to frame; a frame sees three steps
NUMBERS = np.arange(1, PARTIALS + 1, dtype=np.float32)
TAPER = (np.sin(np.pi * (np.arange(3 * STEP) + 0.5) / (3 * STEP)) ** 2 / 1.5).astype(np.float32).reshape(3, STEP)
HIGHEST = 0.49  # turns a sample
FOLLOWINGS = 4


def hann(size: int) -> Array:
    return np.hanning(size + 1)[:-1].astype(np.float32)


def signal_of(spectra: Array) -> Array:
    """From frames by bins, with a hop of a quarter. It runs from the first frame's centre to the last one's."""
    size = 2 * spectra.shape[-1] - 2

    def overlapped(frames: Array) -> Array:
        quarters = frames.reshape(*frames.shape[:-1], 4, -1)
        total = np.zeros((*frames.shape[:-2], frames.shape[-2] + 3, size // 4), np.float32)
        for n in range(4):
            total[..., n:n + frames.shape[-2], :] += quarters[..., n, :]
        return total[..., 2:-2, :].reshape(*frames.shape[:-2], -1)

    return overlapped(fft.irfft(spectra) * hann(size)) / overlapped(np.tile(hann(size) ** 2, (spectra.shape[-2], 1)))


def spectra_of(signal: Array, size: int) -> Array:
    padded = np.pad(signal, ((0, 0), (size // 2, size // 2 + -signal.shape[1] % (size // 4))))
    return fft.rfft(np.lib.stride_tricks.sliding_window_view(padded, size, axis=1)[:, ::size // 4] * hann(size))


def power_of(values: Array) -> Array:
    return values.real**2 + values.imag**2


@numba.njit(fastmath=True, cache=True)
def convolved(rows: Array, taps: Array, apart: int) -> Array:
    """Each row with taps that lie so far `apart`, and with zeros beyond its ends."""
    result = np.zeros_like(rows)
    for row, sums in zip(rows, result):
        for n, tap in enumerate(taps):
            shift = (n - len(taps) // 2) * apart
            source, target = row[max(shift, 0):], sums[max(-shift, 0):]
            for place in range(min(len(source), len(target))):
                target[place] += tap * source[place]
    return result


def blurred(values: Array, spread: float) -> Array:
    """By a bell along the frames, which come second to last."""
    reach, reals = int(np.ceil(2.5 * spread)), np.ascontiguousarray(values).view(np.float32)
    bell = np.exp(-0.5 * (np.arange(-reach, reach + 1, dtype=np.float32) / spread) ** 2)
    rows = convolved(reals.reshape(-1, reals.shape[-2] * reals.shape[-1]), bell / bell.sum(), reals.shape[-1])
    return rows.reshape(reals.shape).view(values.dtype)


def turned(values: Array) -> Array:
    """Each frame against the one before."""
    result = np.zeros_like(values)
    result[..., 1:, :] = values[..., 1:, :] * values[..., :-1, :].conj()
    return result


@numba.njit(fastmath=True, cache=True)
def shifted(signals: Array, cosines: Array, sines: Array, cells: Array, downward: bool) -> None:
    """Adds `signals` to `cells`, or the other way. Those have a spare frame at each end."""
    real, imaginary = np.empty(STEP, np.float32), np.empty(STEP, np.float32)
    for step in range(len(cosines)):
        real[:], imaginary[:], cosine, sine = 1, 0, cosines[step], sines[step]
        for partial in range(PARTIALS):
            for n in range(STEP):
                real[n], imaginary[n] = (real[n] * cosine[n] - imaginary[n] * sine[n],
                                         real[n] * sine[n] + imaginary[n] * cosine[n])
            for which in range(len(signals)):
                samples = signals[which, step]
                for third in range(3):
                    cell, taper = cells[which, step + 2 - third, partial], TAPER[third]
                    if downward:
                        along = across = np.float32(0)
                        for n in range(STEP):
                            along += taper[n] * samples[n] * real[n]
                            across -= taper[n] * samples[n] * imaginary[n]
                        cells[which, step + 2 - third, partial] = cell + complex(along, across)
                    else:
                        for n in range(STEP):
                            samples[n] += taper[n] * (cell.real * real[n] - cell.imag * imaginary[n])


class Partials:
    def __init__(self, pitch: Array) -> None:
        """`pitch` is in turns a sample, for each sample of some whole steps."""
        phase = (2 * np.pi * (np.cumsum(pitch, dtype=np.float64) % 1)).astype(np.float32).reshape(-1, STEP)
        self.cosines, self.sines = np.cos(phase), np.sin(phase)
        self.pitch = pitch[STEP // 2::STEP, None].astype(np.float32)
        self.audible = self.pitch * NUMBERS < HIGHEST

    def analysed(self, signals: Array) -> Array:
        """Signals by frames by PARTIALS of complex amplitudes."""
        cells = np.zeros((len(signals), len(self.pitch) + 2, PARTIALS), np.complex64)
        shifted(np.ascontiguousarray(signals).reshape(len(signals), -1, STEP), self.cosines, self.sines, cells, True)
        return cells[:, 1:-1] * (self.audible * np.float32(2 / STEP))

    def synthesized(self, cells: Array) -> Array:
        signal = np.zeros((1, *self.cosines.shape), np.float32)
        shifted(signal, self.cosines, self.sines, np.pad(cells * self.audible, ((1, 1), (0, 0)))[None], False)
        return signal.ravel()


def following(pitch: Array, part: Array, mix: Array) -> Partials:
    """Bends the pitch until the part's partials stand still. Those that stand out of the rest have the most say."""
    centres = np.arange(0, len(pitch), STEP)
    for _ in range(FOLLOWINGS):
        own, rest = Partials(pitch).analysed(np.stack([part, mix - part]))
        turns = turned(own)
        weights = abs(turns) / (blurred(power_of(rest) + 0.03 * power_of(own), 3.5) + 1e-6)
        bend = (weights * np.angle(turns)) @ NUMBERS / (weights @ NUMBERS**2 + 8)
        pitch = pitch + np.interp(np.arange(len(pitch)), centres, bend / (2 * np.pi * STEP))
    return Partials(pitch)
