"""Finds the lags at which a song's waveform comes again. core/dsp/lags.cpp does the same."""
from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage

from audio import Array

WINDOW, HOP = 4096, 2048  # samples at a quarter of the usual rate
CANDIDATES, CHOSEN = 32, 8  # lags of a song, each of which counts both ways, and of a frame
SHORTEST, BUCKET = 1024, 128  # samples: of a lag, and of a run of lags of which only the best is kept
LONG_SPAN = 13  # frames
LIKENESSES = 6
BY_CHANCE = 0.1  # the merit of the best lag in noise


class Lags(NamedTuple):
    samples: Array  # frames by CHOSEN, with fractions
    likenesses: Array  # and by: of the mix, the part and the rest, in the frame and then in LONG_SPAN


def merits(likenesses: Array) -> Array:
    return np.asarray(likenesses[..., 0] + 0.5 * likenesses[..., 1] + 0.3 * likenesses[..., 3])


def sine(size: int) -> Array:
    return np.sin(np.pi * np.arange(size) / size).astype(np.float32)


def whitened(mix: Array, part: Array) -> Array:
    """The part and the rest at twice the rate, with the mix's cells made nearly equal, in whole hops."""
    size, half = WINDOW // 2, HOP // 2
    padded = np.pad(np.stack([part, mix - part]), ((0, 0), (half, half + -len(mix) % HOP)))
    spectra = fft.rfft(np.lib.stride_tricks.sliding_window_view(padded, size, axis=1)[:, ::half] * sine(size))
    power = ndimage.convolve1d(np.abs(spectra.sum(axis=0)) ** 2, np.ones(3, np.float32) / 3, mode="nearest")
    usual = power.mean(axis=0) + 1e-4 * power.mean()
    gains = usual**-0.5 * (power / usual + 0.01) ** -0.4
    gains[:, :8] = gains[:, -1] = 0
    frames = fft.irfft(spectra * gains, 2 * size) * sine(2 * size)
    return (frames[:, :-1, size:] + frames[:, 1:, :size]).reshape(2, -1)


def candidates(part: Array, rest: Array) -> Array:
    """The peaks of the autocorrelation, in which the part counts more than its level."""
    own, other = np.sum(part**2), np.sum(rest**2)
    size = 1 << (len(part) * 3 // 2 - 1).bit_length()
    spectrum = fft.rfft(part * (1 + np.sqrt((own + other) / (own + 0.1 * other)) / 2) + rest, size)
    sums = fft.irfft(np.abs(spectrum) ** 2, 2 * size)
    buckets = sums[:2 * min(len(part) - HOP, size - len(part))].reshape(-1, 2 * BUCKET)
    best, found = buckets.max(axis=1), []
    best[:SHORTEST // BUCKET] = -np.inf
    for _ in range(CANDIDATES):
        bucket = best.argmax()
        top = 2 * BUCKET * bucket + buckets[bucket].argmax()
        before, at, after = sums[top - 1:top + 2]
        bend = before - 2 * at + after
        found.append((top + (np.clip((before - after) / (2 * bend), -0.5, 0.5) if bend < 0 else 0)) / 2)
        best[max(bucket - 2, 0):bucket + 3] = -np.inf
    return np.concatenate([found, np.negative(found)])


def products(white: Array, lag: float) -> Array:
    """For each frame: mix, part and rest times themselves so much later, and the later part's and rest's energies."""
    step, length = round(2 * lag), white.shape[1]
    now = white[:, ::2].reshape(2, -1, HOP)
    later = np.pad(white, ((0, 0), (max(-step, 0), max(step, 0))))[:, max(step, 0):][:, :length:2].reshape(now.shape)
    sums = np.vstack([(now.sum(axis=0) * later.sum(axis=0)).sum(-1), (now * later).sum(-1), (later**2).sum(-1)]).T
    return np.pad(sums, ((1, 0), (0, 0))) + np.pad(sums, ((0, 1), (0, 0)))


def find(mix: Array, part: Array) -> Lags:
    """Both are channels by samples."""
    white = whitened(mix.mean(axis=0), part.mean(axis=0))
    lags = candidates(*white[:, ::2])
    sums = np.stack([products(white, lag) for lag in (0, *lags)], 1)
    floor, found = 0.02 * sums[:, 0, 3:].sum(axis=1).mean(), []
    for span in (1, LONG_SPAN):
        means = ndimage.convolve1d(sums, np.ones(span) / span, axis=0, mode="constant")
        energies = np.dstack([means[..., 3:].sum(-1), means[..., 3:]]) + floor
        found.append(means[:, 1:, :3] / np.sqrt(energies[:, :1] * energies[:, 1:]))
    likenesses = np.dstack(found)
    best = np.argsort(-merits(likenesses), 1, "stable")
    return Lags(lags[best[:, :CHOSEN]], np.take_along_axis(likenesses, best[:, :CHOSEN, None], 1).astype(np.float32))
