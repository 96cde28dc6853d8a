"""What the network hears, and the scales that it works on. core/learned computes the same."""
import numba
import numpy as np
from scipy import fft, signal

from audio import HOP, RATE, WINDOW, Array, hertz

BINS = WINDOW // 2  # without the Nyquist bin
BIN_HERTZ = RATE / WINDOW
# Single bins to 2.1 kHz, pairs to 3.1 kHz, fours to 4.8 kHz, then bands that widen geometrically.
EDGES = np.concatenate([np.arange(192), np.arange(192, 288, 2), np.arange(288, 448, 4),
                        np.round(448 * (BINS / 448) ** (np.arange(41) / 40))]).astype(np.int64)
BANDS = len(EDGES) - 1
WIDTHS = np.diff(EDGES).astype(np.float32)
CENTRES = ((EDGES[:-1] + EDGES[1:] - 1) / 2 * BIN_HERTZ).astype(np.float32)
LOW_BINS = 257  # to 2.8 kHz

LOWEST_KEY, KEYS, STEPS = 24, 72, 3  # MIDI notes, and pitches to each
PITCHES = KEYS * STEPS
PITCH_KEYS = (LOWEST_KEY + (np.arange(PITCHES) - 1) / STEPS).astype(np.float32)
OVERTONES = (0.5, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)  # the half tells a note from the one an octave below
NOTE_WIDTH = 0.4  # semitones
COMB_HERTZ = 10  # the width of an overtone of a steady note

PLANES = 8
FLOOR = 1e-7  # the power of a bin that counts as silence, when the whole frame's is 1
LEVEL_REACH = 128  # frames on each side over which the level is averaged
HANN = (signal.get_window("hann", WINDOW) * 4 / WINDOW).astype(np.float32)


def spectra(sound: Array) -> Array:
    """Channels by frames by bins. Frame t is centred on sample (t - 1) * HOP: planes need the frame before theirs."""
    padded = np.pad(sound.astype(np.float32), ((0, 0), (WINDOW // 2 + HOP, WINDOW // 2 + -sound.shape[1] % HOP)))
    return fft.rfft(np.lib.stride_tricks.sliding_window_view(padded, WINDOW, axis=1)[:, ::HOP] * HANN)


@numba.njit(fastmath=True, cache=True)
def band_sums(mix: Array) -> Array:
    """For each frame but the first, and each band: the power of each channel; the products with the next bin and with
    the last frame, each as real part, imaginary part and the mean power of the factors; and left times right."""
    sums = np.empty((10, mix.shape[1] - 1, BANDS), np.float32)
    turn = np.array([1, -1j, -1, 1j], np.complex64)  # undoes the phase that a bin's centre gains in a hop
    for t in range(1, mix.shape[1]):
        for band in range(BANDS):
            above = before = np.float32(0)
            across = along = between = np.complex64(0)
            for c in range(2):
                power = np.float32(0)
                for k in range(np.uint64(EDGES[band]), np.uint64(EDGES[band + 1])):
                    here, up, last = mix[c, t, k], mix[c, t, k + np.uint64(1)], mix[c, t - 1, k]
                    power += here.real * here.real + here.imag * here.imag
                    above += up.real * up.real + up.imag * up.imag
                    before += last.real * last.real + last.imag * last.imag
                    across += up * here.conjugate()
                    along += here * last.conjugate() * turn[k & np.uint64(3)]
                    if c == 0:
                        between += here * mix[1, t, k].conjugate()
                sums[c, t - 1, band] = power
            power = sums[0, t - 1, band] + sums[1, t - 1, band]
            for row, value in enumerate((across.real, across.imag, np.float32(0.5) * (power + above), along.real,
                                         along.imag, np.float32(0.5) * (power + before), between.real, between.imag)):
                sums[2 + row, t - 1, band] = value
    return sums


def local_level(power: Array) -> Array:
    """The mean power of the frames near each frame."""
    totals = np.concatenate([[0], np.cumsum(power.sum(axis=1), dtype=np.float64)])
    frames = np.arange(len(power))
    first, end = np.maximum(frames - LEVEL_REACH, 0), np.minimum(frames + LEVEL_REACH + 1, len(power))
    return ((totals[end] - totals[first]) / (end - first)).astype(np.float32)


def planes(sums: Array) -> Array:
    """Frames by bands by PLANES. The last three are 0 for a mono song."""
    power = sums[0] + sums[1]
    floor = FLOOR * (local_level(power)[:, None] + 1e-12) * WIDTHS
    across, along, between = 1 / (sums[4] + floor), 1 / (sums[7] + floor), 1 / (power + floor)
    # The phases say where in the window a sound lies, and how far its frequency is from the bin's.
    return np.stack([0.35 * np.log(1 + power / floor) - 2,
                     2 * sums[2] * across + 1, 2 * sums[3] * across, sums[5] * along, sums[6] * along,
                     (sums[0] - sums[1]) * between, (power - 2 * sums[8]) * between, 2 * sums[9] * between], axis=-1)


def overtone_taps() -> tuple[Array, Array, Array]:
    """Where each overtone of each pitch lies among the bands: its number, a band, and a weight. An overtone is a
    triangle as wide as the gap to the same overtone of the next pitch, and at least a band."""
    centres = np.outer(hertz(PITCH_KEYS.astype(np.float64)), OVERTONES).ravel()
    places = np.interp(centres, CENTRES, np.arange(BANDS))
    reach = np.maximum(np.interp(centres * 2 ** (1 / 12 / STEPS), CENTRES, np.arange(BANDS)) - places, 1)
    weights = np.maximum(1 - np.abs(np.arange(BANDS) - places[:, None]) / reach[:, None], 0)
    weights *= (centres < CENTRES[-1])[:, None] / weights.sum(axis=1, keepdims=True)
    overtones, bands = np.nonzero(weights)
    return overtones.astype(np.uint32), bands.astype(np.uint32), weights[overtones, bands].astype(np.float32)


def combs() -> Array:
    """PITCHES by BANDS: how near each band lies to an overtone of each pitch."""
    fundamentals = hertz(PITCH_KEYS.astype(np.float64))[:, None]
    miss = CENTRES - np.maximum(np.round(CENTRES / fundamentals), 1) * fundamentals
    spread = COMB_HERTZ**2 + (0.5 * BIN_HERTZ * WIDTHS) ** 2
    return np.exp(-0.5 * np.minimum(miss**2 / spread, 60)).astype(np.float32)


def roll(keys: Array) -> Array:
    """From frames by voices of MIDI keys, 0 in rests, to frames by PITCHES."""
    result = np.zeros((len(keys), PITCHES), np.float32)
    for voice in keys.T.astype(np.float32):
        on = voice > 0
        result[on] = np.maximum(result[on], np.exp(-0.5 * np.minimum(((PITCH_KEYS - voice[on, None]) / NOTE_WIDTH) ** 2,
                                                                     60)))
    return result
