"""Labels a lone part's pitch."""
import numpy as np
from scipy import fft, ndimage, signal

from audio import HOP, RATE, Array

DECIMATION, SIZE, LAGS = 4, 768, 300


def track(sound: Array) -> Array:
    """The MIDI key in each frame, or 0, by the normalised difference of YIN (de Cheveigné and Kawahara)."""
    low = signal.resample_poly(sound, 1, DECIMATION).astype(np.float32)
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(low, SIZE // 2), SIZE)[::HOP // DECIMATION]
    window = np.hanning(SIZE).astype(np.float32)
    lags, own = (fft.irfft(np.abs(fft.rfft(x, 2 * SIZE)) ** 2, 4 * SIZE)[..., :2 * LAGS]  # at twice the rate
                 for x in (frames[:len(sound) // HOP] * window, window))
    raw = 1 - (lags / (lags[:, :1] + 1e-12) / (own / own[0]))[:, 1:]
    difference = raw / (np.cumsum(raw, axis=1) / np.arange(1, 2 * LAGS) + 1e-9)
    difference[:, :16] = difference[:, -1:] = 9
    best = difference.min(axis=1, keepdims=True)
    lag = ((difference <= best + 0.1) & (difference <= ndimage.minimum_filter1d(difference, 11, axis=1))).argmax(axis=1)
    before, at, after = (raw[np.arange(len(lag)), lag + step] for step in (-1, 0, 1))
    period = 1 + lag + np.clip((before - after) / (2 * (before - 2 * at + after) + 1e-9), -0.5, 0.5)
    voiced = (best[:, 0] < 0.45) & (lags[:, 0] > 0.004 * np.percentile(lags[:, 0], 90))
    keys = ndimage.median_filter((69 + 12 * np.log2(2 * RATE / DECIMATION / period / 440)) * voiced, 3)
    # A short leap of an octave is the tracker's, not the singer's.
    usual = ndimage.median_filter(keys, 15)
    return np.where((keys > 0) & (usual > 0), keys - 12 * np.round((keys - usual) / 12 * 0.6), keys).astype(np.float32)
