"""A frame, its copies, and what Collate is told of them. core/learned/sightings.cpp has the same."""
from typing import NamedTuple

import numba
import numpy as np
from scipy import fft

from audio import Array
from copies.lags import BY_CHANCE, HOP, LIKENESSES, WINDOW, Lags, merits, sine

BINS, STRETCH = WINDOW // 2, 32  # a band is some whole stretches of bins
WIDTHS = np.diff([0, 1, 2, 3, 4, 5, 7, 9, 12, 15, 19, 24, 30, 37, 45, 54, 64])  # in stretches
BANDS = len(WIDTHS)
BAND_OF_STRETCH = np.repeat(np.arange(BANDS), WIDTHS)
PLANES = 17 + LIKENESSES
UNLIKE = 10  # the plane that is -1.5 where the whole mix comes again, which tells nothing
SUREST = 0.005  # how near a share may come to 0 or 1


class Sightings(NamedTuple):
    """Each begins with the frames, and then has the frame itself and its copies; the first two only the copies."""
    credits: Array  # 0 if it is no more alike than by chance, and 1 from twice that
    planes: Array  # by BANDS by PLANES; 0 without credit
    cells: Array  # by mix and part by channels by BINS
    powers: Array  # by BINS: of the mix
    shares: Array  # by BINS: the part's


def spectra_at(signals: Array, centres: Array) -> Array:
    """The shape of `centres`, which have fractions, then that of the signals with BINS for their samples."""
    whole = np.round(centres).astype(int)
    frames = np.zeros((*centres.shape, *signals.shape[:-1], WINDOW), np.float32)
    for place in np.ndindex(centres.shape):
        start = whole[place] - WINDOW // 2
        first, end = max(start, 0), min(start + WINDOW, signals.shape[-1])
        if first < end:
            frames[place][..., first - start:end - start] = signals[..., first:end]
    turns = (2 * np.pi / WINDOW * (centres - whole)).astype(np.float32)[..., None, None, None]
    angles = turns * np.arange(BINS, dtype=np.float32)
    return np.asarray(fft.rfft(frames * sine(WINDOW))[..., :BINS] * (np.cos(angles) + 1j * np.sin(angles)))


@numba.njit(fastmath=True, cache=True)
def levels(cells: Array) -> tuple[Array, Array]:
    """Of one frame and its copies: the powers and the shares, each blurred with the bins beside it."""
    sums = np.zeros((2, len(cells), BINS + 2), np.float32)
    for k in range(len(cells)):
        for c in range(cells.shape[2]):
            for n in range(BINS):
                sums[0, k, n + 1] += (cells[k, 0, c, n] * cells[k, 0, c, n].conjugate()).real
                sums[1, k, n + 1] += (cells[k, 1, c, n] * cells[k, 0, c, n].conjugate()).real
    blurred = (sums[:, :, :-2] + sums[:, :, 2:]) * np.float32(0.25) + sums[:, :, 1:-1] * np.float32(0.5)
    powers = blurred[0] + np.float32(1e-5 * blurred[0, 0].mean() + 1e-6)
    return powers, np.minimum(np.maximum(blurred[1] / powers, np.float32(SUREST)), np.float32(1 - SUREST))


@numba.njit(fastmath=True, cache=True)
def band_means(cells: Array, powers: Array, shares: Array) -> Array:
    """Of one frame: 15 terms by copies by BANDS."""
    means = np.zeros((len(cells) - 1, BANDS, 15), np.float32)
    for k in range(1, len(cells)):
        for n in range(BINS):
            both, parts, rests = np.complex64(0), np.float32(0), np.float32(0)
            for c in range(cells.shape[2]):
                mix, its_mix = cells[0, 0, c, n], cells[k, 0, c, n]
                part, its_part = cells[0, 1, c, n], cells[k, 1, c, n]
                both += mix * its_mix.conjugate()
                parts += (part * its_part.conjugate()).real
                rests += ((mix - part) * (its_mix - its_part).conjugate()).real
            p, m, q, s = powers[0, n], shares[0, n], powers[k, n], shares[k, n]
            not_m, not_s = np.float32(1) - m, np.float32(1) - s
            own, other, alike = np.sqrt(m * s), np.sqrt(not_m * not_s), both.real / np.sqrt(p * q)
            sums = means[k - 1, BAND_OF_STRETCH[n // STRETCH]]
            for term, value in enumerate((alike, both.imag / (p + q), own * alike, other * alike, own * own,
                                          other * other, own * other, (p - q) / (p + q), abs(p - q) / (p + q), parts,
                                          rests, m * p, s * q, not_m * p, not_s * q)):
                sums[term] += value
    return means.transpose(2, 0, 1) / (STRETCH * WIDTHS)


def described(means: Array) -> Array:
    alike, turned, by_own, by_other, own, other, shared, louder, unlike, parts, rests, m, s, not_m, not_s = means
    own, other = np.sqrt(own), np.sqrt(other)
    return np.stack([3 * alike, 6 * turned, 3 * by_own / own, 3 * by_other / other, 6 * (by_own - alike * own),
                     6 * (by_other - alike * other), 2 * own, 2 * other, 4 * shared - 1, 2 * louder, 4 * unlike - 1.5,
                     3 * parts / np.sqrt(m * s), 3 * rests / np.sqrt(not_m * not_s), 2 * np.tanh(np.log(s / m) / 3),
                     2 * np.tanh(np.log(not_s / not_m) / 3), 2 * m / (m + not_m) - 1, 2 * s / (s + not_s) - 1], -1)


def sight(signals: Array, lags: Lags, frames: Array) -> Sightings:
    """`signals` are the mix, whose mean power is about 1, and the part."""
    cells = spectra_at(signals, HOP * frames[:, None] + np.pad(lags.samples[frames], ((0, 0), (1, 0))))
    powers, shares = map(np.stack, zip(*map(levels, cells)))
    planes = described(np.stack(list(map(band_means, cells, powers, shares)), 1))
    overall = 4 * lags.likenesses[frames, :, None].repeat(BANDS, 2)
    credits = (merits(lags.likenesses[frames]) / BY_CHANCE - 1).clip(0, 1)
    planes = np.concatenate([planes, overall], -1, dtype=np.float32) * (credits > 0)[..., None, None]
    return Sightings(credits, planes, cells, powers, shares)
