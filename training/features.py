"""What the networks see. core/learned/features.cpp computes the same planes."""
import numba
import numpy as np
from scipy import fft, signal

from audio import HOP, RATE, WINDOW, Array

BINS = WINDOW // 2  # without the Nyquist bin
# Single bins to 2.4 kHz, pairs to 4.1 kHz, fours to 5.9 kHz, then bands that widen geometrically.
EDGES = np.concatenate([np.arange(224), np.arange(224, 384, 2), np.arange(384, 544, 4),
                        np.round(544 * (BINS / 544) ** (np.arange(41) / 40))]).astype(np.int64)
BANDS = len(EDGES) - 1
WIDTHS = np.diff(EDGES).astype(np.float32)
CENTRES = ((EDGES[:-1] + EDGES[1:] - 1) / 2 * RATE / WINDOW).astype(np.float32)
PLANES = 8
FLOOR = 1e-7  # the power of a bin that counts as silence, when the whole frame's is 1
LEVEL_REACH = 128  # frames on each side over which the level is averaged
HANN = (signal.get_window("hann", WINDOW) * 4 / WINDOW).astype(np.float32)


def spectra(samples: Array) -> Array:
    """The spectrum of every whole window in `samples`, frames by bins."""
    return fft.rfft(np.lib.stride_tricks.sliding_window_view(samples.astype(np.float32), WINDOW)[::HOP] * HANN)


def song_spectra(sound: Array) -> Array:
    """Frame t is centred on sample (t - 1) * HOP, since each frame's planes need the frame before it."""
    return spectra(np.pad(sound, (WINDOW // 2 + HOP, WINDOW // 2 + -len(sound) % HOP)))


@numba.njit(fastmath=True, cache=True)
def band_sums(mix: Array) -> Array:
    """For each frame but the first, and each band: the power, then the products with the next bin and with the last
    frame, each as real part, imaginary part and the mean power of the two factors."""
    sums = np.empty((7, len(mix) - 1, BANDS), np.float32)
    turn = np.array([1, -1j, -1, 1j], np.complex64)  # undoes the phase that a bin's centre gains in a hop
    for t in range(1, len(mix)):
        for band in range(BANDS):
            power = above = before = np.float32(0)
            across = along = np.complex64(0)
            for k in range(np.uint64(EDGES[band]), np.uint64(EDGES[band + 1])):
                here, up, last = mix[t, k], mix[t, k + np.uint64(1)], mix[t - 1, k]
                power += here.real * here.real + here.imag * here.imag
                above += up.real * up.real + up.imag * up.imag
                before += last.real * last.real + last.imag * last.imag
                across += up * here.conjugate()
                along += here * last.conjugate() * turn[k & np.uint64(3)]
            for row, value in enumerate((power, across.real, across.imag, np.float32(0.5) * (power + above),
                                         along.real, along.imag, np.float32(0.5) * (power + before))):
                sums[row, t - 1, band] = value
    return sums


def local_level(power: Array) -> Array:
    """The mean power of the frames near each frame."""
    totals = np.concatenate([[0], np.cumsum(power.sum(axis=1), dtype=np.float64)])
    frames = np.arange(len(power))
    first, end = np.maximum(frames - LEVEL_REACH, 0), np.minimum(frames + LEVEL_REACH + 1, len(power))
    return (totals[end] - totals[first]) / (end - first)


def planes(sums: Array, level: Array, pitch: Array) -> Array:
    """Frames by bands by PLANES, from band sums, each frame's level, and a pitch track in hertz (0 in rests)."""
    floor = (FLOOR * (level[:, None] + 1e-12)).astype(np.float32) * WIDTHS
    out = np.zeros(sums.shape[1:] + (PLANES,), np.float32)
    out[..., 0] = 0.25 * np.log(1 + sums[0] / floor) - 1.5
    # The phases say where in the window a sound lies, and how far its frequency is from the bin's.
    across, along = 1 / (sums[3] + floor), 1 / (sums[6] + floor)
    out[..., 1], out[..., 2] = sums[1] * across + 0.5, sums[2] * across
    out[..., 3], out[..., 4] = sums[4] * along, sums[5] * along
    out[..., 5] = 0.5 * np.log(CENTRES / 1000 + 0.02)
    voiced = pitch > 0
    fundamental = pitch[voiced, None].astype(np.float32)
    order = CENTRES / fundamental
    miss = (order - np.maximum(np.floor(order + 0.5), 1)) * fundamental
    out[voiced, :, 6] = 2 * np.exp(-0.5 * miss**2 / (100 + (0.01 * CENTRES) ** 2 + (4 * WIDTHS) ** 2))
    out[voiced, :, 7] = np.clip(5 * order - 3, -1, 1) / np.sqrt(np.sqrt(np.maximum(order, 1)))
    return out


def song_planes(mix: Array, pitch: Array) -> Array:
    sums = band_sums(mix)
    return planes(sums, local_level(sums[0]), pitch)
